package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lets a loop over {@code (iota n)} count, so that it makes no list and its elements are unboxed.
 */
public record CountElements(Iterations iterations) {
  public Node apply(Node tree) {
    return Nodes.rewriteUp(tree, node -> node instanceof Node.Loop loop ? rewrite(loop) : node);
  }

  /** The count is checked ahead of the loop, so the other inits must be constants. */
  private Node rewrite(Node.Loop loop) {
    int last = loop.variables().size() - 1;
    if (last < 0
        || !iterations.counts(loop.inits().get(last))
        || !isOnlyWalked(loop, loop.variables().get(last))
        || !loop.inits().subList(0, last).stream().allMatch(Node.Const.class::isInstance)) {
      return loop;
    }
    Node list = loop.inits().get(last);
    Span span = list.span();
    List<Node> operands = list instanceof Node.Call call ? call.operands() : Nodes.children(list);
    long start =
        list instanceof Node.Call && operands.size() == 2
            ? (Long) ((Node.Const) operands.get(1)).value()
            : 0;
    Long known =
        operands.get(0) instanceof Node.Const size
                && size.value() instanceof Long value
                && value >= 0
            ? value
            : null;
    Variable rest = loop.variables().get(last);
    Variable count = new Variable("count", span, false);
    Variable index =
        new Variable(
            loop.body() instanceof Node.If branch
                    && branch.then() instanceof Node.Let let
                    && start == 0
                    && WalkElements.takes(let.init(), Intrinsic.CAR, rest)
                ? let.variable().name()
                : "index",
            span,
            false);
    Node body =
        Nodes.rewriteUp(
            loop.body(),
            node -> {
              if (!takes(node, rest)) {
                return node;
              }
              Node at = new Node.Ref(span, index);
              if (Nodes.isPrim(node, Intrinsic.IS_PAIR)) {
                return Node.prim(
                    span,
                    Intrinsic.LESS,
                    at,
                    known == null ? new Node.Ref(span, count) : new Node.Const(span, known));
              } else if (Nodes.isPrim(node, Intrinsic.CHECK_LIST_END)) {
                return Node.unspecified(span);
              }
              long offset = Nodes.isPrim(node, Intrinsic.CAR) ? start : 1;
              return offset == 0
                  ? at
                  : Node.prim(span, Intrinsic.ADD, at, new Node.Const(span, offset));
            });
    Node counted =
        new Node.Loop(
            loop.span(),
            loop.label(),
            withLast(loop.variables(), index),
            withLast(loop.inits(), new Node.Const(span, 0L)),
            body);
    Node who = list instanceof Node.Call ? new Node.Const(span, "iota") : operands.get(1);
    return known != null
        ? counted
        : new Node.Let(
            span, count, Node.prim(span, Intrinsic.CHECKED_COUNT, operands.get(0), who), counted);
  }

  /** Whether the loop tests for the list's end first, and steps along it one pair a round. */
  private boolean isOnlyWalked(Node.Loop loop, Variable rest) {
    if (!(loop.body() instanceof Node.If branch
            && WalkElements.takes(branch.test(), Intrinsic.IS_PAIR, rest))
        || Nodes.any(
            branch.otherwise(),
            node -> takes(node, rest) && !Nodes.isPrim(node, Intrinsic.CHECK_LIST_END))
        || !Nodes.rounds(loop).stream()
            .allMatch(
                round ->
                    WalkElements.takes(
                        round.operands().get(round.operands().size() - 1), Intrinsic.CDR, rest))) {
      return false;
    }
    int[] others = {0};
    Nodes.forEach(
        loop.body(),
        node ->
            others[0] +=
                rest.equals(Nodes.usedVariable(node))
                    ? 1
                    : takes(node, rest) && !Nodes.isPrim(node, Intrinsic.CDR) ? -1 : 0);
    return others[0] == Nodes.rounds(loop).size();
  }

  private static boolean takes(Node node, Variable rest) {
    return Stream.of(Intrinsic.IS_PAIR, Intrinsic.CAR, Intrinsic.CDR, Intrinsic.CHECK_LIST_END)
        .anyMatch(accessor -> WalkElements.takes(node, accessor, rest));
  }

  private static <T> List<T> withLast(List<T> items, T last) {
    List<T> all = new ArrayList<>(items);
    all.set(all.size() - 1, last);
    return all;
  }
}
