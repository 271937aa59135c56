package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Writes each {@link Iteration} that builds a list as a loop. It builds the list by mutation, so
 * the procedure must not be able to capture a continuation.
 */
public final class InlineMappings {
  /** Methods have been fitted already, so a large one takes no more code. */
  private static final int MAX_NODES = 700;

  private static final int LOOP_NODES = 20;

  private final Iterations iterations;
  private final boolean resumable;
  private final IterationHelpers helpers = new IterationHelpers();

  private InlineMappings(Iterations iterations, boolean resumable) {
    this.iterations = iterations;
    this.resumable = resumable;
  }

  public static Node apply(Node tree, Iterations iterations, boolean resumable) {
    InlineMappings pass = new InlineMappings(iterations, resumable);
    Node.Fix top =
        (Node.Fix)
            Nodes.map(tree, child -> pass.rewrite(child, new int[] {MAX_NODES - size(child)}));
    return pass.helpers.addTo(top);
  }

  /** {@code room} holds how many more nodes the enclosing method can take. */
  private Node rewrite(Node original, int[] room) {
    if (Nodes.isAtom(original)) {
      return original;
    }
    Node node =
        Nodes.map(
            original,
            child ->
                rewrite(
                    child,
                    original instanceof Node.Lambda ? new int[] {MAX_NODES - size(child)} : room));
    Iteration found = iterations.of(node);
    if (found == null
        || !found.kind().buildsList()
        || (resumable && mayCapture(found.procedure()))) {
      return node;
    }
    if (iterations.isShared(found)) {
      return Objects.requireNonNull(helpers.call(found, each -> loop(each, each.sequence())));
    }
    Iteration it = found.withLambda();
    int cost = LOOP_NODES + size(it.body());
    if (cost > room[0]) {
      return node;
    }
    room[0] -= cost;
    if (!resumable || !Nodes.callsProcedures(it.sequence())) {
      return loop(it, it.sequence());
    }
    // Each return to the operand needs a builder of its own.
    Variable list = it.rest();
    return new Node.Let(it.span(), list, it.sequence(), loop(it, it.ref(list)));
  }

  private static int size(Node node) {
    int[] size = {0};
    Nodes.anyHere(node, each -> ++size[0] > MAX_NODES);
    return size[0];
  }

  private boolean mayCapture(Node procedure) {
    Node known =
        procedure instanceof Node.Ref ref ? iterations.usage.lambda(ref.variable()) : procedure;
    if (known instanceof Node.Lambda lambda) {
      return lambda.clauses().stream()
          .anyMatch(clause -> Nodes.anyHere(clause.body(), iterations.usage::callsOnwards));
    }
    return !(procedure instanceof Node.PrimRef ref) || ref.primitive().callsProcedures();
  }

  private Node loop(Iteration it, Node list) {
    Span span = it.span();
    boolean keeps = it.kind() == Iteration.Kind.FILTER || it.kind() == Iteration.Kind.REMOVE;
    Variable rest = it.rest();
    Variable results = new Variable(keeps ? "kept" : "mapped", span, false);
    Variable value = new Variable("value", span, false);
    Label label = new Label(it.kind().schemeName());
    UnaryOperator<Node> add = item -> Node.prim(span, Intrinsic.ADD_TO_LIST, it.ref(results), item);
    UnaryOperator<Node> thenNext =
        step ->
            Node.seq(span, List.of(step, new Node.Continue(span, label, List.of(it.next(rest)))));
    BinaryOperator<Node> addIf =
        (test, item) ->
            thenNext.apply(new Node.If(span, test, add.apply(item), Node.unspecified(span)));
    Node body =
        it.walk(
            rest,
            first ->
                switch (it.kind()) {
                  case FILTER -> it.test(first, iterations.usage, addIf);
                  case REMOVE ->
                      it.test(
                          first,
                          iterations.usage,
                          (test, item) -> addIf.apply(Node.prim(span, Intrinsic.NOT, test), item));
                  case FILTER_MAP ->
                      it.apply(
                          List.of(first),
                          result ->
                              new Node.Let(
                                  span, value, result, addIf.apply(it.ref(value), it.ref(value))));
                  default -> it.apply(List.of(first), result -> thenNext.apply(add.apply(result)));
                },
            Node.unspecified(span));
    Node loop = new Node.Loop(span, label, List.of(rest), List.of(list), body);
    return new Node.Let(
        span,
        results,
        Node.prim(span, Intrinsic.START_LIST),
        Node.seq(span, List.of(loop, Node.prim(span, Intrinsic.END_LIST, it.ref(results)))));
  }
}
