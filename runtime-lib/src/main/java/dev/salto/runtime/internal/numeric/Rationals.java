package dev.salto.runtime.internal.numeric;

import static dev.salto.runtime.internal.numeric.SmallRationals.bottom;
import static dev.salto.runtime.internal.numeric.SmallRationals.top;

import dev.salto.runtime.Ratio;
import java.math.BigInteger;

/**
 * Arithmetic on exact rationals, integers included. Common factors are cancelled before
 * multiplying, which keeps the operands of each gcd small. Divisors are not zero.
 */
public final class Rationals {
  private static final int PRECISION = 53;
  private static final int LEAST_EXPONENT = -1074;

  private Rationals() {}

  public static Object numerator(Object a) {
    return a instanceof Ratio ratio ? ratio.numerator() : a;
  }

  public static Object denominator(Object a) {
    return a instanceof Ratio ratio ? ratio.denominator() : Integers.ONE;
  }

  public static int signum(Object a) {
    long top = top(a);
    return top != 0 ? Long.signum(top) : Integers.signum(numerator(a));
  }

  /** The quotient of two integers. */
  public static Object reduce(Object numerator, Object denominator) {
    Object common = Gcd.of(numerator, denominator);
    if (Integers.signum(denominator) < 0) {
      common = Integers.negate(common);
    }
    return Ratio.ofCoprime(
        Integers.quotient(numerator, common), Integers.quotient(denominator, common));
  }

  public static Object negate(Object a) {
    return Ratio.ofCoprime(Integers.negate(numerator(a)), denominator(a));
  }

  public static Object abs(Object a) {
    return signum(a) < 0 ? negate(a) : a;
  }

  public static Object reciprocal(Object a) {
    Object top = signum(a) < 0 ? Integers.negate(denominator(a)) : denominator(a);
    return Ratio.ofCoprime(top, Integers.abs(numerator(a)));
  }

  public static Object add(Object a, Object b) {
    Object sum = SmallRationals.add(a, b, 1);
    return sum != null ? sum : addLarge(a, b);
  }

  private static Object addLarge(Object a, Object b) {
    Object common = Gcd.of(denominator(a), denominator(b));
    Object restOfA = Integers.quotient(denominator(a), common);
    Object restOfB = Integers.quotient(denominator(b), common);
    Object top =
        Integers.add(
            Integers.multiply(numerator(a), restOfB), Integers.multiply(numerator(b), restOfA));
    Object cancelled = Gcd.of(top, common);
    return Ratio.ofCoprime(
        Integers.quotient(top, cancelled),
        Integers.multiply(restOfA, Integers.quotient(denominator(b), cancelled)));
  }

  public static Object subtract(Object a, Object b) {
    Object difference = SmallRationals.add(a, b, -1);
    return difference != null ? difference : addLarge(a, negate(b));
  }

  public static Object multiply(Object a, Object b) {
    Object product = SmallRationals.multiply(top(a), bottom(a), top(b), bottom(b));
    return product != null ? product : multiplyLarge(a, b);
  }

  private static Object multiplyLarge(Object a, Object b) {
    Object first = Gcd.of(numerator(a), denominator(b));
    Object second = Gcd.of(numerator(b), denominator(a));
    return Ratio.ofCoprime(
        Integers.multiply(
            Integers.quotient(numerator(a), first), Integers.quotient(numerator(b), second)),
        Integers.multiply(
            Integers.quotient(denominator(a), second), Integers.quotient(denominator(b), first)));
  }

  public static Object divide(Object a, Object b) {
    Object quotient = SmallRationals.divide(a, b);
    if (quotient != null) {
      return quotient;
    }
    return a instanceof Ratio || b instanceof Ratio
        ? multiplyLarge(a, reciprocal(b))
        : reduce(a, b);
  }

  public static int compare(Object a, Object b) {
    if (SmallRationals.haveCommonBottom(top(a), bottom(a), top(b), bottom(b))) {
      return Long.compare(top(a) * bottom(b), top(b) * bottom(a));
    }
    return Integers.compare(
        Integers.multiply(numerator(a), denominator(b)),
        Integers.multiply(numerator(b), denominator(a)));
  }

  public static Object floor(Object a) {
    return bottom(a) != 0
        ? (Object) Math.floorDiv(top(a), bottom(a))
        : Integers.floorDivide(numerator(a), denominator(a))[0];
  }

  public static Object ceiling(Object a) {
    return a instanceof Ratio ? Integers.add(floor(a), Integers.ONE) : a;
  }

  public static Object truncate(Object a) {
    return Integers.quotient(numerator(a), denominator(a));
  }

  /** The nearest integer; of two, the even one. */
  public static Object round(Object a) {
    return bottom(a) != 0
        ? (Object) SmallRationals.round(top(a), bottom(a))
        : roundedQuotient(numerator(a), denominator(a));
  }

  private static Object roundedQuotient(Object dividend, Object positiveDivisor) {
    Object[] parts = Integers.floorDivide(dividend, positiveDivisor);
    int pastHalf = Integers.compare(Integers.shift(parts[1], 1), positiveDivisor);
    boolean up = pastHalf > 0 || (pastHalf == 0 && Integers.isOdd(parts[0]));
    return up ? Integers.add(parts[0], Integers.ONE) : parts[0];
  }

  /** The exact value of a finite double. */
  public static Object fromDouble(double value) {
    if (Math.abs(value) < 0x1p63 && (long) value == value) {
      return (long) value;
    }
    int exponent = Math.max(Math.getExponent(value) - (PRECISION - 1), LEAST_EXPONENT);
    long significand = (long) Math.scalb(value, -exponent);
    int twos = Long.numberOfTrailingZeros(significand);
    significand >>= twos;
    exponent += twos;
    return exponent >= 0
        ? Integers.shift(significand, exponent)
        : Ratio.ofCoprime(significand, Integers.shift(Integers.ONE, -exponent));
  }

  /** The double nearest to a fraction. */
  static double toDouble(Ratio a) {
    long top = a.smallNumerator();
    long bottom = a.smallDenominator();
    return bottom != 0 && (Math.abs(top) | bottom) >>> PRECISION == 0
        ? (double) top / bottom
        : toDouble(a.numerator(), a.denominator());
  }

  /** The double nearest to the quotient of an integer and a positive integer. */
  public static double toDouble(Object numerator, Object denominator) {
    if (Integers.bitLength(numerator) <= PRECISION
        && Integers.bitLength(denominator) <= PRECISION) {
      return (double) (Long) numerator / (Long) denominator;
    }
    BigInteger top = Integers.big(numerator).abs();
    BigInteger bottom = Integers.big(denominator);
    int magnitude = top.bitLength() - bottom.bitLength();
    if (top.shiftRight(magnitude).compareTo(bottom) >= 0) {
      magnitude++;
    }
    // One rounding, to the unit of the result's last place, is right for subnormals too.
    int unit = Math.max(magnitude - PRECISION, LEAST_EXPONENT);
    Object significand =
        roundedQuotient(
            Integers.normalize(top.shiftLeft(Math.max(-unit, 0))),
            Integers.normalize(bottom.shiftLeft(Math.max(unit, 0))));
    return Integers.signum(numerator) * Math.scalb((double) (Long) significand, unit);
  }

  /** The rational with the least denominator and numerator from {@code low} to {@code high}. */
  public static Object simplest(Object low, Object high) {
    if (signum(high) < 0) {
      return negate(simplest(negate(high), negate(low)));
    } else if (signum(low) <= 0) {
      return Integers.ZERO;
    }
    // Follows both bounds' continued fractions until they part, keeping the last two convergents.
    Object from = low;
    Object to = high;
    Object top = Integers.ONE;
    Object bottom = Integers.ZERO;
    Object earlierTop = Integers.ZERO;
    Object earlierBottom = Integers.ONE;
    while (true) {
      boolean holdsInteger = compare(ceiling(from), to) <= 0;
      Object term = holdsInteger ? ceiling(from) : floor(from);
      Object nextTop = Integers.add(Integers.multiply(term, top), earlierTop);
      Object nextBottom = Integers.add(Integers.multiply(term, bottom), earlierBottom);
      if (holdsInteger) {
        return Ratio.ofCoprime(nextTop, nextBottom);
      }
      earlierTop = top;
      earlierBottom = bottom;
      top = nextTop;
      bottom = nextBottom;
      Object nextFrom = reciprocal(subtract(to, term));
      to = reciprocal(subtract(from, term));
      from = nextFrom;
    }
  }
}
