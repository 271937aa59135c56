package dev.salto.translator.middle.types;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bounds a variable that a loop counts up by one until its first test meets a limit. */
record CountedLoops(Usage usage, Function<Node, Type> types) {
  /** The type of the variable at {@code index} in every round, if it is such a one. */
  @Nullable Type typeOf(Node.Loop loop, int index) {
    Variable counter = loop.variables().get(index);
    if (!(loop.body() instanceof Node.If branch
            && branch.test() instanceof Node.Prim test
            && test.primitive().group() == Numeric.Group.COMPARISON
            && test.operands().size() == 2
            && isRef(test.operands().get(0), counter))
        || usage.isAssigned(counter)) {
      return null;
    }
    Type first = types.apply(loop.inits().get(index));
    Type limit = types.apply(test.operands().get(1));
    if (!first.isLong() || !limit.isLong() || limit.range().most() == Long.MAX_VALUE) {
      return null;
    }
    Node exit =
        switch (test.primitive().operator()) {
          case LESS, LESS_OR_EQUAL -> branch.otherwise();
          case GREATER, GREATER_OR_EQUAL -> branch.then();
          // It must not start beyond the limit, and the limit must wait for it.
          case EQUAL ->
              first.range().most() <= limit.range().least() && isFixed(test.operands().get(1), loop)
                  ? branch.then()
                  : null;
          default -> null;
        };
    if (exit == null
        || Nodes.anyHere(
            exit, node -> node instanceof Node.Continue jump && jump.label() == loop.label())
        || !Nodes.rounds(loop).stream()
            .allMatch(round -> isNext(round.operands().get(index), counter))) {
      return null;
    }
    boolean passes =
        test.primitive().operator() == Numeric.Operator.LESS_OR_EQUAL
            || test.primitive().operator() == Numeric.Operator.GREATER;
    long most = Math.max(first.range().most(), limit.range().most() + (passes ? 1 : 0));
    Type bounded = Type.integer(new Range(first.range().least(), most));
    return bounded.counter() ? bounded : null;
  }

  private boolean isFixed(Node limit, Node.Loop loop) {
    if (limit instanceof Node.Prim size
        && size.primitive().result() == Numeric.Result.SIZE
        && size.primitive().effect() == Primitive.Effect.PURE) {
      return isFixed(size.operands().get(0), loop);
    }
    return limit instanceof Node.Const
        || (limit instanceof Node.Ref ref
            && !ref.variable().isGlobal()
            && !usage.isAssigned(ref.variable())
            && !loop.variables().contains(ref.variable()));
  }

  private static boolean isNext(Node node, Variable counter) {
    List<Node> operands = Nodes.children(node);
    return Nodes.isPrim(node, Intrinsic.ADD)
        && operands.size() == 2
        && isRef(operands.get(0), counter)
        && Nodes.isConstant(operands.get(1), 1L);
  }

  private static boolean isRef(Node node, Variable variable) {
    return node instanceof Node.Ref ref && ref.variable() == variable;
  }
}
