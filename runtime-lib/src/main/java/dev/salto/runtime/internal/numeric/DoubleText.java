package dev.salto.runtime.internal.numeric;

import java.math.BigInteger;

/**
 * The shortest text that reads back as a given double, and of several the closest. Before JDK 19,
 * {@code Double.toString} sometimes gives more digits.
 *
 * <p>The reals that round to the double form an interval. It is measured in the one decimal unit
 * that makes it between one and ten units wide, so it holds at most one multiple of ten units and
 * at least one whole unit. The first is the answer if it exists, and otherwise the nearest of the
 * second.
 */
public final class DoubleText {
  private static final int FRACTION_BITS = 52;
  private static final int LARGEST_LONG_POWER_OF_FIVE = 27;
  private static final int MOST_PLAIN_DIGITS = 21;
  private static final int MOST_LEADING_ZEROS = 6;
  private static final double LOG10_OF_2 = 0.3010299956639812;
  private static final double LOG10_OF_THREE_QUARTERS = -0.12493873660829995;

  private DoubleText() {}

  public static String format(double value, int radix) {
    if (Double.isNaN(value)) {
      return "+nan.0";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "+inf.0" : "-inf.0";
    } else if (Double.doubleToRawLongBits(value) < 0) {
      return "-" + format(-value, radix);
    } else if (value == 0) {
      return "0.0";
    }
    return radix == 10 ? decimal(value) : inOtherRadix(value, radix);
  }

  private static String decimal(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long fraction = bits & ((1L << FRACTION_BITS) - 1);
    int biasedExponent = (int) (bits >> FRACTION_BITS);
    long significand = biasedExponent == 0 ? fraction : fraction | 1L << FRACTION_BITS;
    int twos = Math.max(biasedExponent, 1) - Double.MAX_EXPONENT - FRACTION_BITS;
    // The double below a power of two is half as far away as the one above.
    boolean lopsided = fraction == 0 && biasedExponent > 1;
    int tens = (int) Math.floor(twos * LOG10_OF_2 + (lopsided ? LOG10_OF_THREE_QUARTERS : 0));

    // In quarter units. Ties round to even, so an odd significand's interval lacks its ends.
    long open = significand & 1;
    long low = rescale(4 * significand - (lopsided ? 1 : 2), twos, tens) + open;
    long middle = rescale(4 * significand, twos, tens);
    long high = rescale(4 * significand + 2, twos, tens) - open;

    long below = middle / 4;
    long roundBelow = below - below % 10;
    if (below >= 10 && 4 * roundBelow >= low) {
      return layOut(roundBelow, tens);
    } else if (below >= 10 && 4 * (roundBelow + 10) <= high) {
      return layOut(roundBelow + 10, tens);
    }
    boolean aboveIsNearer = middle % 4 + below % 2 > 2;
    boolean up = 4 * below < low || (aboveIsNearer && 4 * (below + 1) <= high);
    return layOut(up ? below + 1 : below, tens);
  }

  /**
   * {@code count} times 2^twos over 10^tens, rounded down and then made odd if that lost anything,
   * so that it compares with every even number as the exact value does.
   */
  private static long rescale(long count, int twos, int tens) {
    int shift = tens - twos;
    if (tens <= 0 && -tens <= LARGEST_LONG_POWER_OF_FIVE && shift > 0 && shift < Long.SIZE) {
      long fives = 1;
      for (int i = tens; i < 0; i++) {
        fives *= 5;
      }
      long lowWord = count * fives;
      long whole = Math.multiplyHigh(count, fives) << (Long.SIZE - shift) | lowWord >>> shift;
      return lowWord << (Long.SIZE - shift) == 0 ? whole : whole | 1;
    }
    BigInteger fives = BigInteger.valueOf(5).pow(Math.abs(tens));
    BigInteger top = BigInteger.valueOf(count).multiply(tens < 0 ? fives : BigInteger.ONE);
    BigInteger bottom = tens < 0 ? BigInteger.ONE : fives;
    BigInteger[] parts =
        top.shiftLeft(Math.max(-shift, 0)).divideAndRemainder(bottom.shiftLeft(Math.max(shift, 0)));
    return parts[0].longValue() | parts[1].signum();
  }

  private static String layOut(long units, int tens) {
    String digits = Long.toString(units);
    int point = digits.length() + tens;
    int end = digits.length();
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    digits = digits.substring(0, end);
    if (point > MOST_PLAIN_DIGITS || point <= -MOST_LEADING_ZEROS) {
      return withPoint(digits, 1) + (point > 0 ? "e+" : "e") + (point - 1);
    }
    return withPoint(digits, point);
  }

  private static String withPoint(String digits, int point) {
    if (point <= 0) {
      return "0." + "0".repeat(-point) + digits;
    } else if (point >= digits.length()) {
      return digits + "0".repeat(point - digits.length()) + ".0";
    }
    return digits.substring(0, point) + "." + digits.substring(point);
  }

  private static String inOtherRadix(double value, int radix) {
    Object exact = Rationals.fromDouble(value);
    Object scale = Integers.ONE;
    for (int places = 0; ; places++) {
      Object scaled = Rationals.round(Rationals.multiply(exact, scale));
      if (Rationals.toDouble(scaled, scale) == value) {
        String digits = Integers.big(scaled).toString(radix);
        return withPoint(digits, digits.length() - places);
      }
      scale = Integers.multiply(scale, (long) radix);
    }
  }
}
