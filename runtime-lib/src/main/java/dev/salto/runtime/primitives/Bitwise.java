package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Numeric.Group;
import dev.salto.runtime.internal.facts.Numeric.Operator;
import dev.salto.runtime.internal.facts.Numeric.Result;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.Operands;
import dev.salto.runtime.internal.numeric.Tower;
import java.math.BigInteger;

/** Exact integers as two's complement bit strings: the core of SRFI 151. */
public final class Bitwise {
  private Bitwise() {}

  @Primitive(name = "bitwise-and", library = "salto bitwise", effect = PURE)
  @Numeric(group = Group.INTEGRAL, operator = Operator.AND, result = Result.MASK)
  @Traits(Trait.FOLDS_LEFT)
  public static Object bitwiseAnd(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y
        ? (Object) bitwiseAnd(x.longValue(), y.longValue())
        : andOfAny(a, b);
  }

  public static Object bitwiseAnd(Object a, long b) {
    return a instanceof Long x ? (Object) bitwiseAnd(x.longValue(), b) : andOfAny(a, b);
  }

  public static Object bitwiseAnd(long a, Object b) {
    return b instanceof Long y ? (Object) bitwiseAnd(a, y.longValue()) : andOfAny(a, b);
  }

  public static long bitwiseAnd(long a, long b) {
    return a & b;
  }

  public static Object bitwiseAnd(Object... operands) {
    Object result = -1L;
    for (Object operand : operands) {
      result = bitwiseAnd(result, operand);
    }
    return result;
  }

  private static Object andOfAny(Object a, Object b) {
    return Integers.normalize(big("bitwise-and", a).and(big("bitwise-and", b)));
  }

  @Primitive(name = "bitwise-ior", library = "salto bitwise", effect = PURE)
  @Numeric(group = Group.INTEGRAL, operator = Operator.OR, result = Result.BITS)
  @Traits(Trait.FOLDS_LEFT)
  public static Object bitwiseIor(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y
        ? (Object) bitwiseIor(x.longValue(), y.longValue())
        : orOfAny(a, b);
  }

  public static Object bitwiseIor(Object a, long b) {
    return a instanceof Long x ? (Object) bitwiseIor(x.longValue(), b) : orOfAny(a, b);
  }

  public static Object bitwiseIor(long a, Object b) {
    return b instanceof Long y ? (Object) bitwiseIor(a, y.longValue()) : orOfAny(a, b);
  }

  public static long bitwiseIor(long a, long b) {
    return a | b;
  }

  public static Object bitwiseIor(Object... operands) {
    Object result = 0L;
    for (Object operand : operands) {
      result = bitwiseIor(result, operand);
    }
    return result;
  }

  private static Object orOfAny(Object a, Object b) {
    return Integers.normalize(big("bitwise-ior", a).or(big("bitwise-ior", b)));
  }

  @Primitive(name = "bitwise-xor", library = "salto bitwise", effect = PURE)
  @Numeric(group = Group.INTEGRAL, operator = Operator.XOR, result = Result.BITS)
  @Traits(Trait.FOLDS_LEFT)
  public static Object bitwiseXor(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y
        ? (Object) bitwiseXor(x.longValue(), y.longValue())
        : xorOfAny(a, b);
  }

  public static Object bitwiseXor(Object a, long b) {
    return a instanceof Long x ? (Object) bitwiseXor(x.longValue(), b) : xorOfAny(a, b);
  }

  public static Object bitwiseXor(long a, Object b) {
    return b instanceof Long y ? (Object) bitwiseXor(a, y.longValue()) : xorOfAny(a, b);
  }

  public static long bitwiseXor(long a, long b) {
    return a ^ b;
  }

  public static Object bitwiseXor(Object... operands) {
    Object result = 0L;
    for (Object operand : operands) {
      result = bitwiseXor(result, operand);
    }
    return result;
  }

  private static Object xorOfAny(Object a, Object b) {
    return Integers.normalize(big("bitwise-xor", a).xor(big("bitwise-xor", b)));
  }

  @Primitive(name = "bitwise-not", library = "salto bitwise", effect = PURE)
  @Numeric(group = Group.INTEGRAL, result = Result.COMPLEMENT)
  public static Object bitwiseNot(Object a) {
    return a instanceof Long x ? (Object) bitwiseNot(x.longValue()) : big("bitwise-not", a).not();
  }

  public static long bitwiseNot(long a) {
    return ~a;
  }

  @Primitive(name = "arithmetic-shift", library = "salto bitwise", effect = PURE)
  @Numeric(group = Group.INTEGRAL, operator = Operator.SHIFT, result = Result.SHIFT)
  public static Object arithmeticShift(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y
        ? arithmeticShift(x.longValue(), y.longValue())
        : shiftOfAny(a, b);
  }

  public static Object arithmeticShift(Object a, long b) {
    return a instanceof Long x ? arithmeticShift(x.longValue(), b) : shiftOfAny(a, b);
  }

  public static Object arithmeticShift(long a, Object b) {
    return b instanceof Long y ? arithmeticShift(a, y.longValue()) : shiftOfAny(a, b);
  }

  public static Object arithmeticShift(long a, long b) {
    if (b <= 0) {
      return a >> -Math.max(b, -63);
    }
    return b < Long.SIZE && a << b >> b == a ? (Object) (a << b) : shiftOfAny(a, b);
  }

  private static Object shiftOfAny(Object a, Object count) {
    Operands.exactInteger("arithmetic-shift", a);
    double places = Tower.toDouble(Operands.exactInteger("arithmetic-shift", count));
    if (Integers.isZero(a)) {
      return a;
    }
    Operands.checkResultSize("arithmetic-shift", Integers.bitLength(a) + places);
    return Integers.shift(a, (int) Math.max(places, -Integer.MAX_VALUE));
  }

  @Primitive(name = "bit-count", library = "salto bitwise", effect = PURE)
  public static long bitCount(Object a) {
    return a instanceof Long x ? bitCount(x.longValue()) : big("bit-count", a).bitCount();
  }

  public static long bitCount(long a) {
    return Long.bitCount(a < 0 ? ~a : a);
  }

  @Primitive(name = "integer-length", library = "salto bitwise", effect = PURE)
  public static long integerLength(Object a) {
    return Integers.bitLength(Operands.exactInteger("integer-length", a));
  }

  public static long integerLength(long a) {
    return Long.SIZE - Long.numberOfLeadingZeros(a < 0 ? ~a : a);
  }

  private static BigInteger big(String who, Object value) {
    return Integers.big(Operands.exactInteger(who, value));
  }
}
