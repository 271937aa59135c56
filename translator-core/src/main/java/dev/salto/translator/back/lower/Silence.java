package dev.salto.translator.back.lower;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Knows the nodes that cannot fail and change nothing, so that nobody can tell when they ran. */
final class Silence {
  private final MethodLowering method;

  /** The variables whose car or cdr has been taken on every path to here. */
  private final List<Variable> pairs = new ArrayList<>();

  Silence(MethodLowering method) {
    this.method = method;
  }

  /** Learns from a call that has been lowered. */
  void learn(Node.Prim prim) {
    if (isAccessor(prim)
        && prim.operands().get(0) instanceof Node.Ref ref
        && isFixed(ref.variable())) {
      pairs.add(ref.variable());
    }
  }

  /** Lowers code that may not run, and so teaches nothing. */
  <T> T inBranch(Supplier<T> lowering) {
    int known = pairs.size();
    T result = lowering.get();
    pairs.subList(known, pairs.size()).clear();
    return result;
  }

  /**
   * Whether the node, which has not been lowered yet, may as well run after all the {@code others}.
   */
  boolean mayWait(Node node, List<Node> others) {
    if (node instanceof Node.Ref ref) {
      return isFixed(ref.variable());
    }
    if (!(node instanceof Node.Prim prim)) {
      return node instanceof Node.Const;
    }
    for (Node operand : prim.operands()) {
      if (!mayWait(operand, others)) {
        return false;
      }
    }
    return mayWait(prim, prim.primitive(), others);
  }

  private boolean mayWait(Node.Prim prim, PrimitiveProcedure primitive, List<Node> others) {
    if (isAccessor(prim)) {
      Node operand = prim.operands().get(0);
      boolean isPair =
          pairs.contains(Nodes.usedVariable(operand))
              || method.conditions.known(operand, RuntimeApi.PAIR) != null;
      return isPair && others.stream().noneMatch(method.analysis.effects()::mayChangePairs);
    } else if (primitive.has(Trait.NUMBERS_ONLY)) {
      return prim.operands().stream().allMatch(operand -> method.typeOf(operand).isReal());
    }
    // A continuation that is entered again would see a second object.
    return primitive.effect() == Primitive.Effect.TOTAL
        || (primitive.has(Trait.CONSTRUCTS)
            && !method.analysis.conventions().hasContinuations(method.unit.unit));
  }

  private boolean isFixed(Variable variable) {
    return !variable.isGlobal() && !method.analysis.usage().isAssigned(variable);
  }

  private static boolean isAccessor(Node node) {
    return Nodes.isPrim(node, Intrinsic.CAR) || Nodes.isPrim(node, Intrinsic.CDR);
  }
}
