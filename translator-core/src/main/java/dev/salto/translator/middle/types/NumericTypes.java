package dev.salto.translator.middle.types;

import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types and bounds of arithmetic, from what each primitive declares about its result. */
final class NumericTypes {
  private NumericTypes() {}

  /** Null if the operands tell no more than the chosen overload does. */
  static @Nullable Type result(Node.Prim prim, List<Type> operands) {
    return switch (operands.size()) {
      case 1 -> unary(prim.primitive(), operands.get(0));
      case 2 -> binary(prim.primitive(), operands.get(0), operands.get(1));
      default -> null;
    };
  }

  /** The bounds of a primitive that gives a {@code long} for any operands. */
  static Type declared(PrimitiveProcedure primitive) {
    return switch (primitive.result()) {
      case SIZE -> Type.integer(Range.upTo(Integer.MAX_VALUE));
      case OCTET -> Type.integer(Range.upTo(0xff));
      case CODE_POINT -> Type.integer(Range.upTo(Character.MAX_CODE_POINT));
      case COUNT -> Type.FIXNUM;
      case LOW_BITS -> Type.integer(Range.ALL);
      default -> Type.integer(Range.ofBits(Integer.SIZE));
    };
  }

  private static @Nullable Type unary(PrimitiveProcedure primitive, Type operand) {
    if (primitive.is(Intrinsic.VALUES)) {
      return operand;
    } else if (primitive.is(Intrinsic.AS_FIXNUM)) {
      return Type.FIXNUM;
    } else if (primitive.is(Intrinsic.AS_FLONUM)) {
      return Type.DOUBLE;
    } else if (primitive.result() == Numeric.Result.COMPLEMENT) {
      return operand.isLong()
          ? Type.integer(new Range(~operand.range().most(), ~operand.range().least()))
          : Type.INTEGER;
    } else if (!operand.isReal()) {
      return null;
    }
    Range range = operand.range();
    return switch (primitive.result()) {
      case SUM ->
          primitive.operator() != Numeric.Operator.SUBTRACT
              ? null
              : operand.isLong() ? mirrored(operand, range.negated()) : operand;
      case MAGNITUDE -> operand.isLong() ? mirrored(operand, range.magnitude()) : operand;
      case SAME -> operand;
      case SQUARE -> product(operand, operand);
      case DOUBLE -> Type.DOUBLE;
      case SAME_INTEGER -> operand.isInteger() ? operand : null;
      default -> null;
    };
  }

  private static @Nullable Type binary(PrimitiveProcedure primitive, Type left, Type right) {
    boolean longs = left.isLong() && right.isLong();
    // These take nothing but exact integers, so their operands may be of any type here.
    return switch (primitive.result()) {
      case MASK -> masked(left, right);
      case BITS -> Type.integer(longs ? left.range().join(right.range()).bitPatterns() : null);
      case SHIFT -> Type.integer(longs ? left.range().shifted(right.range()) : null);
      default -> left.isReal() && right.isReal() ? ofReals(primitive, left, right) : null;
    };
  }

  private static @Nullable Type ofReals(PrimitiveProcedure primitive, Type left, Type right) {
    boolean integers = left.isInteger() && right.isInteger();
    return switch (primitive.result()) {
      case SUM -> sum(primitive, left, right);
      case PRODUCT -> product(left, right);
      case RATIO -> left.isDouble() || right.isDouble() ? Type.DOUBLE : Type.REAL;
      case EITHER -> integers ? left.join(right) : contagion(left, right);
      case QUOTIENT -> integers ? quotient(left, right) : null;
      case REMAINDER -> integers ? remainder(left, right) : null;
      case MODULO ->
          integers ? Type.integer(right.isLong() ? right.range().residues() : null) : null;
      default -> null;
    };
  }

  /** A value that is no further from zero than a counter is a counter too. */
  private static Type mirrored(Type source, @Nullable Range range) {
    return source.counter() && range != null ? Type.stepped(range) : Type.integer(range);
  }

  private static Type quotient(Type left, Type right) {
    return left.isLong()
        ? mirrored(left, left.range().quotient(right.isLong() ? right.range() : Range.ALL))
        : left;
  }

  private static Type remainder(Type left, Type right) {
    if (!left.isLong()) {
      return Type.integer(right.isLong() ? Range.ALL.remainder(right.range()) : null);
    }
    return mirrored(
        left,
        right.isLong() ? left.range().remainder(right.range()) : left.range().join(Range.upTo(0)));
  }

  private static Type masked(Type left, Type right) {
    if (left.isNatural() || right.isNatural()) {
      return Type.integer(Range.upTo(Math.min(maskBound(left), maskBound(right))));
    }
    return Type.integer(
        left.isLong() && right.isLong() ? left.range().join(right.range()).bitPatterns() : null);
  }

  private static long maskBound(Type type) {
    return type.isNatural() ? type.range().most() : Long.MAX_VALUE;
  }

  private static Type sum(PrimitiveProcedure primitive, Type left, Type right) {
    if (!left.isLong() || !right.isLong()) {
      return contagion(left, right);
    }
    Range range =
        primitive.operator() == Numeric.Operator.SUBTRACT
            ? left.range().minus(right.range())
            : left.range().plus(right.range());
    boolean counts = (left.counter() && isStep(right)) || (right.counter() && isStep(left));
    return counts && range != null ? Type.stepped(range) : Type.integer(range);
  }

  private static boolean isStep(Type type) {
    return type.range().isWithin(-Type.MAX_STEP, Type.MAX_STEP);
  }

  private static Type product(Type left, Type right) {
    return left.isLong() && right.isLong()
        ? Type.integer(left.range().times(right.range()))
        : contagion(left, right);
  }

  private static Type contagion(Type left, Type right) {
    if (left.isDouble() || right.isDouble()) {
      return Type.DOUBLE;
    }
    return left.isInteger() && right.isInteger() ? Type.INTEGER : Type.REAL;
  }
}
