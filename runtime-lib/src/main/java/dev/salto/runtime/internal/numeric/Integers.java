package dev.salto.runtime.internal.numeric;

import java.math.BigInteger;

/**
 * Arithmetic on exact integers: a {@code Long}, or a {@code BigInteger} that does not fit one.
 * Callers have checked types, and that divisors are not zero.
 */
public final class Integers {
  static final Long ZERO = 0L;
  static final Long ONE = 1L;

  private Integers() {}

  public static Object normalize(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  public static BigInteger big(Object integer) {
    return integer instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) integer;
  }

  /** Whether any value is the exact zero. */
  public static boolean isZero(Object value) {
    return value instanceof Long small && small == 0;
  }

  /** Whether any value is the exact one. */
  public static boolean isOne(Object value) {
    return value instanceof Long small && small == 1;
  }

  public static boolean isOdd(Object a) {
    return (((Number) a).intValue() & 1) != 0;
  }

  public static int signum(Object a) {
    return a instanceof Long x ? Long.signum(x) : ((BigInteger) a).signum();
  }

  /** The number of bits of the two's complement form, without the sign. */
  public static int bitLength(Object a) {
    if (a instanceof Long x) {
      return Long.SIZE - Long.numberOfLeadingZeros(x < 0 ? ~x : x);
    }
    return ((BigInteger) a).bitLength();
  }

  public static int compare(Object a, Object b) {
    if (a instanceof Long x) {
      return b instanceof Long y ? Long.compare(x, y) : -signum(b);
    }
    return b instanceof Long ? signum(a) : ((BigInteger) a).compareTo((BigInteger) b);
  }

  public static Object negate(Object a) {
    return subtract(ZERO, a);
  }

  public static Object abs(Object a) {
    return signum(a) < 0 ? negate(a) : a;
  }

  public static boolean sumOverflows(long a, long b, long sum) {
    return ((a ^ sum) & (b ^ sum)) < 0;
  }

  public static boolean differenceOverflows(long a, long b, long difference) {
    return ((a ^ b) & (a ^ difference)) < 0;
  }

  public static boolean productOverflows(long a, long b, long product) {
    return Math.multiplyHigh(a, b) != product >> 63;
  }

  public static Object add(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && !sumOverflows(x, y, x + y)) {
      return x + y;
    }
    return normalize(big(a).add(big(b)));
  }

  public static Object subtract(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && !differenceOverflows(x, y, x - y)) {
      return x - y;
    }
    return normalize(big(a).subtract(big(b)));
  }

  public static Object multiply(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && !productOverflows(x, y, x * y)) {
      return x * y;
    } else if (isOne(a)) {
      return b;
    }
    return isOne(b) ? a : normalize(big(a).multiply(big(b)));
  }

  /** The quotient, rounded toward zero. */
  public static Object quotient(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && x != Long.MIN_VALUE) {
      return x / y;
    }
    return isOne(b) ? a : normalize(big(a).divide(big(b)));
  }

  /** The remainder with the sign of the dividend. */
  public static Object remainder(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x % y;
    }
    return normalize(big(a).remainder(big(b)));
  }

  /** The remainder with the sign of the divisor. */
  public static Object modulo(Object a, Object b) {
    Object remainder = remainder(a, b);
    return signum(remainder) == -signum(b) ? add(remainder, b) : remainder;
  }

  /** The quotient, rounded toward zero, and its remainder. */
  public static Object[] truncateDivide(Object a, Object b) {
    if (a instanceof Long && b instanceof Long) {
      return new Object[] {quotient(a, b), remainder(a, b)};
    }
    BigInteger[] parts = big(a).divideAndRemainder(big(b));
    return new Object[] {normalize(parts[0]), normalize(parts[1])};
  }

  /** The quotient, rounded down, and its remainder. */
  public static Object[] floorDivide(Object a, Object b) {
    Object[] parts = truncateDivide(a, b);
    if (signum(parts[1]) == -signum(b)) {
      parts[0] = subtract(parts[0], ONE);
      parts[1] = add(parts[1], b);
    }
    return parts;
  }

  /** {@code a} times two to the {@code count}, rounded down. */
  public static Object shift(Object a, int count) {
    if (a instanceof Long x) {
      if (count <= 0) {
        return x >> Math.min(-(long) count, 63);
      } else if (count < Long.SIZE - bitLength(a)) {
        return x << count;
      }
    }
    return normalize(big(a).shiftLeft(count));
  }
}
