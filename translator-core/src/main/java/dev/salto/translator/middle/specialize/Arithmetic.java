package dev.salto.translator.middle.specialize;

import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;

/** The numeric primitives, grouped by what their use says about their operands. */
final class Arithmetic {

  private Arithmetic() {}

  /** Whether the result is of the same kind as the operands. */
  static boolean isClosed(Node node) {
    return isIn(node, Numeric.Group.CLOSED);
  }

  /** Whether the result is a float if an operand is. */
  static boolean keepsFloats(Node node) {
    return isClosed(node)
        || Nodes.isPrim(node, Intrinsic.EXPT)
        || (node instanceof Node.Prim prim && prim.primitive().result() == Numeric.Result.SAME);
  }

  static boolean isComparison(Node node) {
    return isIn(node, Numeric.Group.COMPARISON);
  }

  static boolean isIntegral(Node node) {
    return isIn(node, Numeric.Group.INTEGRAL);
  }

  static boolean isFloating(Node node) {
    return isIn(node, Numeric.Group.FLOATING);
  }

  /** Whether the node makes a new number, which a general loop would have to box. */
  static boolean computes(Node node) {
    return isClosed(node) || isIntegral(node) || isFloating(node);
  }

  private static boolean isIn(Node node, Numeric.Group group) {
    return node instanceof Node.Prim prim && prim.primitive().group() == group;
  }
}
