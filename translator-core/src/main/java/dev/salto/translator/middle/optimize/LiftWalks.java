package dev.salto.translator.middle.optimize;

import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.middle.effects.Walks;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Moves a closure's body to a procedure of its own if it has a {@linkplain Walks walk}. The closure
 * then leaves by a tail call, and no longer keeps the start of what is walked. The same goes for a
 * let that ends by starting a walk, and in resumable code for a call that does.
 *
 * @param forces which calls of imported procedures may force promises
 */
public record LiftWalks(Usage usage, Walks walks, Predicate<Node> forces, boolean resumable) {
  public Node apply(Node tree) {
    return Nodes.map(rewrite(tree, false), child -> liftLets(child, true));
  }

  /** The variables of a let are gone at its tail call, also if the let is not in tail position. */
  private Node liftLets(Node node, boolean tail) {
    if (Nodes.isAtom(node)) {
      return node;
    }
    boolean lifts = !tail && keepsStartOfWalk(node) && !Nodes.jumpsOut(node);
    int[] index = {0};
    Node inner =
        Nodes.map(
            node,
            child ->
                liftLets(
                    child,
                    Nodes.isTailChild(node, index[0]++)
                        ? tail || lifts
                        : node instanceof Node.Lambda));
    return lifts ? lifted(inner, "let") : inner;
  }

  /** In resumable code, an operand that may capture gets a variable as if a let had named it. */
  private boolean keepsStartOfWalk(Node node) {
    if (node instanceof Node.Call call) {
      return resumable
          && call.operands().stream()
              .anyMatch(operand -> Nodes.anyHere(operand, usage::callsOnwards))
          && startsWalk(call);
    }
    return (node instanceof Node.Let || node instanceof Node.LetValues)
        && Nodes.tails(node).stream().anyMatch(this::startsWalk);
  }

  private boolean startsWalk(Node node) {
    return walks.isStartedBy(node) || (resumable && forces.test(node));
  }

  private Node rewrite(Node node, boolean isTailCalled) {
    if (Nodes.isAtom(node)) {
      return node;
    }
    int[] index = {0};
    Node inner = Nodes.map(node, child -> rewrite(child, mayBeTailCalled(node, index[0]++)));
    if (!isTailCalled
        || !(node instanceof Node.Lambda lambda)
        || lambda.clauses().stream().noneMatch(walks::isIn)) {
      return inner;
    }
    List<Node> bodies = new ArrayList<>(Nodes.children(inner));
    for (int i = 0; i < bodies.size(); i++) {
      if (walks.isIn(lambda.clauses().get(i))) {
        bodies.set(i, lifted(bodies.get(i), lambda.name()));
      }
    }
    return Nodes.with(inner, bodies);
  }

  private boolean mayBeTailCalled(Node parent, int index) {
    if (parent instanceof Node.Fix fix && index < fix.variables().size()) {
      Variable name = fix.variables().get(index);
      return !name.isGlobal() && usage.escapes(name);
    }
    return !(parent instanceof Node.Prim prim
        && prim.primitive().onlyCalls(index, prim.operands().size())
        && (!prim.primitive().has(Trait.TAIL_CALLS)
            || prim.primitive().is(Intrinsic.GUARD)
            || (prim.primitive().is(Intrinsic.TRY_CATCH) && index < prim.operands().size() - 1)));
  }

  private static Node lifted(Node body, String origin) {
    Span span = body.span();
    Variable name = new Variable("loop", span, false);
    Node.Lambda lambda = Node.lambda(span, origin, Node.Origin.WALK, List.of(), body);
    return new Node.Fix(
        span,
        List.of(name),
        List.of(lambda),
        new Node.Call(span, new Node.Ref(span, name), List.of()));
  }
}
