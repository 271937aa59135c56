package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Numeric.Operator;
import dev.salto.runtime.internal.facts.Numeric.Result;

/** Arithmetic that wraps round, for exact integers of which only the low bits will be used. */
public final class Wrapping {
  private Wrapping() {}

  private static long lowBits(Object integer) {
    return ((Number) integer).longValue();
  }

  @Primitive(name = "%wrapping-add", library = "", effect = PURE)
  @Numeric(group = Numeric.Group.INTEGRAL, operator = Operator.ADD, result = Result.LOW_BITS)
  public static long wrappingAdd(Object a, Object b) {
    return lowBits(a) + lowBits(b);
  }

  @Primitive(name = "%wrapping-subtract", library = "", effect = PURE)
  @Numeric(group = Numeric.Group.INTEGRAL, operator = Operator.SUBTRACT, result = Result.LOW_BITS)
  public static long wrappingSubtract(Object a, Object b) {
    return lowBits(a) - lowBits(b);
  }

  @Primitive(name = "%wrapping-multiply", library = "", effect = PURE)
  @Numeric(group = Numeric.Group.INTEGRAL, operator = Operator.MULTIPLY, result = Result.LOW_BITS)
  public static long wrappingMultiply(Object a, Object b) {
    return lowBits(a) * lowBits(b);
  }

  @Primitive(name = "%wrapping-shift", library = "", effect = PURE)
  @Numeric(group = Numeric.Group.INTEGRAL, operator = Operator.SHIFT, result = Result.LOW_BITS)
  public static long wrappingShift(Object a, Object b) {
    return lowBits(a) << lowBits(b);
  }
}
