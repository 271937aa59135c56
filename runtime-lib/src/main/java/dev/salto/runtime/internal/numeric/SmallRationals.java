package dev.salto.runtime.internal.numeric;

import dev.salto.runtime.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on exact rationals whose terms, and the products of those, fit a {@code long}. For
 * others the result is null, and {@link Rationals} takes the long way.
 */
final class SmallRationals {
  private SmallRationals() {}

  /** Meaningful only if {@link #bottom} is not zero. */
  static long top(Object a) {
    return a instanceof Ratio ratio ? ratio.smallNumerator() : a instanceof Long whole ? whole : 0;
  }

  /** Zero if a term is too large. */
  static long bottom(Object a) {
    return a instanceof Ratio ratio ? ratio.smallDenominator() : a instanceof Long ? 1 : 0;
  }

  /** Whether the product is so small that two of them can be added. */
  private static boolean fits(long a, long b) {
    return Math.abs((double) a * b) < 0x1p61;
  }

  /** Whether a/b and c/d can be brought to the denominator bd. */
  static boolean haveCommonBottom(long a, long b, long c, long d) {
    return b != 0 && d != 0 && fits(a, d) && fits(c, b) && fits(b, d);
  }

  /** The sum for a {@code sign} of 1, and the difference for -1. */
  static @Nullable Object add(Object x, Object y, int sign) {
    long a = top(x);
    long b = bottom(x);
    long c = top(y) * sign; // The least long stays as it is, and does not fit.
    long d = bottom(y);
    if (!haveCommonBottom(a, b, c, d)) {
      return null;
    } else if (b == 1 || d == 1) {
      return Ratio.ofCoprime(a * d + c * b, b * d);
    }
    return b == d ? reduce(a + c, b) : reduce(a * d + c * b, b * d);
  }

  /** a/b times c/d. */
  static @Nullable Object multiply(long a, long b, long c, long d) {
    return b != 0 && d != 0 && fits(a, c) && fits(b, d) ? reduce(a * c, b * d) : null;
  }

  static @Nullable Object divide(Object x, Object y) {
    long c = top(y);
    return multiply(top(x), bottom(x), c < 0 ? -bottom(y) : bottom(y), Math.abs(c));
  }

  /** The quotient of a long and a positive one. */
  private static Object reduce(long top, long bottom) {
    // One division spares the binary method a step for each bit by which the top is longer.
    long common = Gcd.binary(Math.abs(top % bottom), bottom);
    return common == 1
        ? Ratio.ofCoprime(top, bottom)
        : Ratio.ofCoprime(top / common, bottom / common);
  }

  /** The integer nearest to the quotient of a long and a positive one; of two, the even one. */
  static long round(long top, long bottom) {
    long floor = Math.floorDiv(top, bottom);
    long past = top - floor * bottom;
    return past > bottom - past ? floor + 1 : past == bottom - past ? floor + (floor & 1) : floor;
  }
}
