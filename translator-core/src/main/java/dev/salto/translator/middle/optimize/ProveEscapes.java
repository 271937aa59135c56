package dev.salto.translator.middle.optimize;

import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replaces {@code call/cc} by something cheaper when its continuation cannot be re-entered.
 *
 * <p>If the receiver's own code makes every call of the continuation, those calls become jumps.
 * Otherwise, if the continuation does not leak, it becomes an exception. Catching that takes a Java
 * frame, so a {@code call/cc} in tail position qualifies only if it cannot come back to itself by
 * tail calls.
 */
public final class ProveEscapes {

  private final Usage usage;
  private final Set<Object> leaks;

  private ProveEscapes(List<IrUnit> module) {
    this.usage = Usage.of(module);
    this.leaks = Leaks.of(module, usage);
  }

  public static List<IrUnit> apply(List<IrUnit> module) {
    if (module.stream().noneMatch(unit -> Nodes.any(unit.top(), node -> receiver(node) != null))) {
      return module;
    }
    ProveEscapes pass = new ProveEscapes(module);
    return module.stream().map(unit -> unit.rewrite(top -> pass.rewrite(top, false))).toList();
  }

  /** The clause of {@code (call/cc (lambda (k) ...))}. */
  public static Node.@Nullable Clause receiver(Node node) {
    return Nodes.isPrim(node, Intrinsic.CALL_CC)
            && ((Node.Prim) node).operands().get(0) instanceof Node.Lambda lambda
            && lambda.isPlain()
        ? lambda.clauseFor(1)
        : null;
  }

  private Node rewrite(Node original, boolean tail) {
    if (Nodes.isAtom(original)) {
      return original;
    }
    int[] index = {0};
    Node node =
        Nodes.map(
            original,
            child -> {
              boolean passesOn = Nodes.isTailChild(original, index[0]++);
              return rewrite(child, original instanceof Node.Lambda || (tail && passesOn));
            });
    Node.Clause receiver = receiver(node);
    if (receiver == null) {
      return node;
    }
    Variable continuation = receiver.formals().required().get(0);
    Label label = new Label(continuation.name());
    Node jumping = withJumps(receiver.body(), continuation, label);
    if (!Nodes.any(jumping, each -> continuation.equals(Nodes.usedVariable(each)))) {
      return new Node.Block(node.span(), label, jumping);
    }
    if (!leaks.contains(continuation)
        && !usage.isAssigned(continuation)
        && !(tail && mayReturnTo(original, continuation))) {
      return Node.prim(
          node.span(), Intrinsic.CALL_WITH_ESCAPE, ((Node.Prim) node).operands().get(0));
    }
    return node;
  }

  private static Node withJumps(Node node, Variable continuation, Label label) {
    if (node instanceof Node.Lambda) {
      return node;
    }
    Node inner = Nodes.map(node, child -> withJumps(child, continuation, label));
    return continuation.equals(Nodes.calledVariable(inner))
        ? new Node.Exit(inner.span(), label, ((Node.Call) inner).operands())
        : inner;
  }

  /** Whether tail calls from the receiver may lead to the same {@code call/cc} again. */
  private boolean mayReturnTo(Node callCc, Variable continuation) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Node> pending = new ArrayList<>(Nodes.children(Nodes.children(callCc).get(0)));
    while (!pending.isEmpty()) {
      for (Node tail : Nodes.tails(pending.remove(pending.size() - 1))) {
        Node.Clause next = tail instanceof Node.Call call ? usage.callee(call) : receiver(tail);
        if (tail == callCc) {
          return true;
        } else if (next != null) {
          if (seen.add(next.body())) {
            pending.add(next.body());
          }
        } else if (isUnknownTailCall(tail) && !continuation.equals(Nodes.calledVariable(tail))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isUnknownTailCall(Node node) {
    return node instanceof Node.Call || Nodes.has(node, Trait.TAIL_CALLS);
  }
}
