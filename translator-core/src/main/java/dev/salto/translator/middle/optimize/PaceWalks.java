package dev.salto.translator.middle.optimize;

import dev.salto.translator.middle.effects.Walks;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a {@linkplain Walks walk} free the frames of its tail callers only once it has proved long.
 * The loop counts its rounds, and every few dozen calls its procedure anew by way of the
 * trampoline. Most walks are short, and are then plain calls. One that forces promises or calls
 * generators is left to free them at once, since a single round of it may be long.
 */
public final class PaceWalks {
  private final Usage usage;
  private final Walks walks;
  private final Set<Variable> tailCalled = new HashSet<>();

  private PaceWalks(Usage usage, Walks walks) {
    this.usage = usage;
    this.walks = walks;
  }

  /**
   * A Link class hands its calls over unseen, so a procedure is not paced for being exported,
   * unless the runtime's own libraries are being built, where that would cost every user.
   */
  public static List<IrUnit> apply(
      List<IrUnit> module, Usage usage, Walks walks, boolean isShipped) {
    PaceWalks pass = new PaceWalks(usage, walks);
    for (IrUnit unit : module) {
      Nodes.forEach(unit.top(), pass::noteUses);
      pass.tailCalled.addAll(isShipped ? unit.linked() : Set.of());
    }
    return IrUnit.rewriteAll(module, tree -> pass.rewrite(tree, null));
  }

  /** A procedure that is used as a value may be tail-called too. */
  private void noteUses(Node node) {
    if (node instanceof Node.Lambda lambda) {
      lambda
          .clauses()
          .forEach(
              clause ->
                  Nodes.tails(clause.body())
                      .forEach(tail -> tailCalled.add(Nodes.calledVariable(tail))));
    }
    Node child;
    for (int i = node instanceof Node.Call ? 1 : 0; (child = Children.at(node, i)) != null; i++) {
      if (child instanceof Node.Ref ref && usage.lambda(ref.variable()) != null) {
        tailCalled.add(ref.variable());
      }
    }
  }

  private Node rewrite(Node original, @Nullable Variable name) {
    if (Nodes.isAtom(original)) {
      return original;
    }
    Iterator<Variable> names =
        (original instanceof Node.Fix fix ? fix.variables() : List.<Variable>of()).iterator();
    Node node = Nodes.map(original, child -> rewrite(child, names.hasNext() ? names.next() : null));
    if (!(node instanceof Node.Lambda lambda)
        || !lambda.isPlain()
        || (name != null && !tailCalled.contains(name))) {
      return node;
    }
    Node.Clause clause = lambda.clauses().get(0);
    Node.Loop walk =
        walks.isIn(((Node.Lambda) original).clauses().get(0)) ? onlyWalk(clause.body()) : null;
    if (walk == null) {
      return node;
    }

    Node body =
        name != null && (name.isGlobal() || !usage.escapes(name)) && Nodes.ownLoop(clause) == walk
            ? paced(walk, name)
            : Nodes.rewriteUp(
                clause.body(), each -> each == walk ? lifted(walk, lambda.name()) : each);
    return Nodes.with(lambda, List.of(body));
  }

  /** The one walk of a body, if the body ends in it and it can be a procedure of its own. */
  private Node.@Nullable Loop onlyWalk(Node body) {
    List<Node.Loop> found = new ArrayList<>();
    Nodes.anyHere(
        body, node -> node instanceof Node.Loop loop && walks.isWalk(loop) && !found.add(loop));
    if (found.size() != 1) {
      return null;
    }
    Node.Loop walk = found.get(0);
    boolean sharesAssigned =
        Nodes.any(
            walk,
            node -> {
              Variable used = Nodes.usedVariable(node);
              return used != null && !used.isGlobal() && usage.isAssigned(used);
            });
    return endsIn(body, walk) && !walks.forces(walk) && !sharesAssigned && !Nodes.jumpsOut(walk)
        ? walk
        : null;
  }

  private static boolean endsIn(Node node, Node last) {
    List<Node> children = Nodes.children(node);
    return node == last
        || IntStream.range(0, children.size())
            .anyMatch(i -> Nodes.isTailChild(node, i) && endsIn(children.get(i), last));
  }

  private static Node lifted(Node.Loop walk, String origin) {
    Span span = walk.span();
    Variable name = new Variable("loop", span, false);
    List<Variable> parameters = walk.variables().stream().map(Copier::twin).toList();
    Node body =
        paced(
            new Node.Loop(
                span, walk.label(), walk.variables(), Node.refs(span, parameters), walk.body()),
            name);
    return new Node.Fix(
        span,
        List.of(name),
        List.of(Node.lambda(span, origin, Node.Origin.WALK, parameters, body)),
        new Node.Call(span, new Node.Ref(span, name), walk.inits()));
  }

  /** The loop of the procedure {@code self}, whose parameters are its variables. */
  private static Node paced(Node.Loop walk, Variable self) {
    Span span = walk.span();
    Variable rounds = new Variable("rounds", span, false);
    Node body =
        Nodes.rewriteTails(
            walk.body(),
            tail ->
                tail instanceof Node.Continue jump && jump.label() == walk.label()
                    ? Nodes.with(
                        jump,
                        append(
                            jump.operands(),
                            Node.prim(
                                span,
                                Intrinsic.ADD,
                                new Node.Ref(span, rounds),
                                new Node.Const(span, 1L))))
                    : tail);
    Node isFar = Node.prim(span, Intrinsic.WALKED_FAR, new Node.Ref(span, rounds));
    Node anew = new Node.Call(span, new Node.Ref(span, self), Node.refs(span, walk.variables()));
    return new Node.Loop(
        span,
        walk.label(),
        append(walk.variables(), rounds),
        append(walk.inits(), new Node.Const(span, 0L)),
        new Node.If(span, isFar, anew, body));
  }

  private static <T> List<T> append(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
