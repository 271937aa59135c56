package dev.salto.runtime.internal.numeric;

import java.math.BigInteger;

/**
 * Greatest common divisors of exact integers. {@code BigInteger.gcd} makes a pass over both numbers
 * for every bit or two; Lehmer's method makes a few passes for every thirty.
 */
public final class Gcd {
  private static final int LEADING_BITS = 62;

  private Gcd() {}

  public static Object of(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && x != Long.MIN_VALUE && y != Long.MIN_VALUE) {
      return binary(Math.abs(x), Math.abs(y));
    } else if (Integers.isOne(a) || Integers.isOne(b)) {
      return Integers.ONE;
    }
    BigInteger x = Integers.big(a).abs();
    BigInteger y = Integers.big(b).abs();
    return x.compareTo(y) >= 0 ? lehmer(x, y) : lehmer(y, x);
  }

  /** Neither operand is negative. */
  static long binary(long a, long b) {
    if (a == 0 || b == 0) {
      return a | b;
    }
    int commonTwos = Long.numberOfTrailingZeros(a | b);
    long odd = a >> Long.numberOfTrailingZeros(a);
    long other = b >> Long.numberOfTrailingZeros(b);
    while (other != odd) {
      // No branch, since the processor could not foresee which is the smaller.
      long difference = other - odd;
      long sign = difference >> 63;
      odd += difference & sign;
      other = ((difference ^ sign) - sign) >> Long.numberOfTrailingZeros(difference);
    }
    return odd << commonTwos;
  }

  private static Object lehmer(BigInteger larger, BigInteger smaller) {
    BigInteger u = larger;
    BigInteger v = smaller;
    while (v.bitLength() >= Long.SIZE) {
      int dropped = u.bitLength() - LEADING_BITS;
      long[] steps = simulate(u.shiftRight(dropped).longValue(), v.shiftRight(dropped).longValue());
      boolean stalled = steps[1] == 0;
      BigInteger next = stalled ? u.remainder(v) : combine(steps[2], u, steps[3], v);
      u = stalled ? v : combine(steps[0], u, steps[1], v);
      v = next;
    }
    if (v.signum() == 0) {
      return Integers.normalize(u);
    }
    return binary(v.longValue(), u.remainder(v).longValue());
  }

  /** The matrix, by rows, of the steps of Euclid's algorithm that the leading bits determine. */
  private static long[] simulate(long leadingU, long leadingV) {
    long u = leadingU;
    long v = leadingV;
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (v + c != 0 && v + d != 0) {
      long quotient = (u + a) / (v + c);
      if (quotient != (u + b) / (v + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextV = u - quotient * v;
      a = c;
      b = d;
      u = v;
      c = nextC;
      d = nextD;
      v = nextV;
    }
    return new long[] {a, b, c, d};
  }

  private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }
}
