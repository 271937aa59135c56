package dev.salto.translator.middle.optimize;

import dev.salto.runtime.Char;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.stream.Stream;

/** Writes a test like {@code (memq state '(open held))} as comparisons. */
final class ShortSearches {
  private static final int MAX_COMPARISONS = 3;

  private ShortSearches() {}

  static Node inTestOf(Node node) {
    if (!(node instanceof Node.If branch)) {
      return node;
    }
    Node test = asTest(branch.test());
    return test == branch.test()
        ? node
        : new Node.If(node.span(), test, branch.then(), branch.otherwise());
  }

  /** The same for whoever only asks whether the value is true. */
  private static Node asTest(Node node) {
    if (node instanceof Node.Or || Nodes.isPrim(node, Intrinsic.NOT)) {
      return Nodes.map(node, ShortSearches::asTest);
    } else if (node instanceof Node.If branch) {
      return Nodes.map(node, child -> child == branch.test() ? child : asTest(child));
    }
    return (Nodes.isPrim(node, Intrinsic.MEMQ) || Nodes.isPrim(node, Intrinsic.MEMV))
            && Nodes.children(node).get(0) instanceof Node.Ref key
            && Nodes.children(node).get(1) instanceof Node.Const list
            && isShort(list.value())
        ? comparisons(node.span(), key.variable(), list.value())
        : node;
  }

  private static boolean isShort(Object list) {
    int length = ListOps.measure(list);
    return length > 0
        && length <= MAX_COMPARISONS
        && Stream.of(ListOps.toArray("", list))
            .allMatch(each -> each instanceof Symbol || each instanceof Char);
  }

  private static Node comparisons(Span span, Variable key, Object list) {
    return Stream.of(ListOps.toArray("", list))
        .map(
            each ->
                Node.prim(
                    span, Intrinsic.IS_EQV, new Node.Ref(span, key), new Node.Const(span, each)))
        .reduce((first, second) -> new Node.Or(span, first, second))
        .orElseThrow();
  }
}
