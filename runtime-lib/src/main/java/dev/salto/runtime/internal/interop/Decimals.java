package dev.salto.runtime.internal.interop;

import dev.salto.runtime.Ratio;
import dev.salto.runtime.internal.numeric.Integers;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts between decimals and exact numbers without rounding. */
public final class Decimals {
  /** A dozen characters such as 1E999999999 must not cost minutes and gigabytes. */
  private static final int MAX_PADDING = 100_000;

  private Decimals() {}

  public static Object toExact(BigDecimal decimal, String place) {
    long scale = decimal.scale();
    if (decimal.signum() == 0) {
      return 0L;
    } else if (-scale > MAX_PADDING || scale - decimal.precision() > MAX_PADDING) {
      throw new IllegalArgumentException(
          place + " must have an exponent of at most " + MAX_PADDING + " either way");
    }
    return scale <= 0
        ? Integers.normalize(decimal.toBigInteger())
        : Ratio.of(decimal.unscaledValue(), BigInteger.TEN.pow((int) scale));
  }

  /** The decimal with the fewest fraction digits; null if no decimal equals the value. */
  public static @Nullable BigDecimal of(Object value) {
    if (value instanceof Long || value instanceof BigInteger) {
      return new BigDecimal(Integers.big(value));
    } else if (value instanceof Ratio ratio) {
      try {
        return new BigDecimal(Integers.big(ratio.numerator()))
            .divide(new BigDecimal(Integers.big(ratio.denominator())));
      } catch (ArithmeticException endless) {
        return null;
      }
    }
    return null;
  }
}
