package dev.salto.translator.middle.specialize;

import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sends a call or a round that may not suit an unboxed copy to the general procedure. */
final class GuardCopies {
  private final Map<Object, UnboxedCopy> copies = new HashMap<>();
  private final Usage usage;
  private final Types types;

  GuardCopies(List<UnboxedCopy> all, Usage usage, Types types) {
    this.usage = usage;
    this.types = types;
    for (UnboxedCopy copy : all) {
      copies.put(copy.copy(), copy);
      if (copy.loop() != null) {
        copies.put(copy.loop(), copy);
      }
    }
  }

  /** The same tree if every operand is known to fit. */
  Node apply(Node original) {
    if (Nodes.isAtom(original)) {
      return original;
    }
    Node node = Nodes.map(original, this::apply);
    Object target = node instanceof Node.Continue jump ? jump.label() : Nodes.calledVariable(node);
    UnboxedCopy copy = copies.get(target);
    if (copy == null) {
      return node;
    }
    List<Node> typed =
        original instanceof Node.Call call ? call.operands() : Nodes.children(original);
    List<Integer> doubtful =
        IntStream.range(0, typed.size())
            .filter(i -> copy.doubts(i, typed.get(i), types))
            .boxed()
            .toList();
    if (doubtful.isEmpty()) {
      return node;
    }
    return node instanceof Node.Call call
        ? callGeneral(node.span(), copy, call.operands())
        : guardRound((Node.Continue) node, copy, doubtful);
  }

  private Node guardRound(Node.Continue jump, UnboxedCopy copy, List<Integer> doubtful) {
    Span span = jump.span();
    List<Variable> named = new ArrayList<>();
    List<Node> inits = new ArrayList<>();
    List<Node> operands = new ArrayList<>();
    for (Node operand : jump.operands()) {
      if (operand instanceof Node.Const
          || (operand instanceof Node.Ref ref && !usage.isAssigned(ref.variable()))
          || (!doubtful.contains(operands.size())
              && (isCount(operand) || isLastCdr(operand, jump)))) {
        operands.add(operand);
      } else {
        Variable next =
            new Variable("next-" + copy.parameters().get(operands.size()).name(), span, false);
        named.add(next);
        inits.add(operand);
        operands.add(new Node.Ref(span, next));
      }
    }
    List<Node> all = new ArrayList<>(operands.stream().map(UnboxedCopy::again).toList());
    all.addAll(Node.refs(span, copy.parameters().subList(all.size(), copy.parameters().size())));
    Node guarded =
        copy.guarded(
            span,
            operands,
            doubtful,
            fitting -> new Node.Continue(span, jump.label(), fitting),
            callGeneral(span, copy, all));
    return Node.let(span, named, inits, guarded);
  }

  private static boolean isLastCdr(Node operand, Node.Continue jump) {
    return operand == jump.operands().get(jump.operands().size() - 1)
        && Nodes.isPrim(operand, Intrinsic.CDR)
        && Nodes.children(operand).get(0) instanceof Node.Ref;
  }

  /** Whether the node is like {@code i + 1}, which cannot fail and is short enough to repeat. */
  private boolean isCount(Node node) {
    return (Nodes.isPrim(node, Intrinsic.ADD) || Nodes.isPrim(node, Intrinsic.SUBTRACT))
        && Nodes.children(node).stream()
            .allMatch(
                each ->
                    types.of(each).isUnboxedNumber()
                        && (each instanceof Node.Const
                            || (each instanceof Node.Ref ref
                                && !usage.isAssigned(ref.variable()))));
  }

  private static Node callGeneral(Span span, UnboxedCopy copy, List<Node> operands) {
    return new Node.Call(span, new Node.Ref(span, copy.general()), operands);
  }
}
