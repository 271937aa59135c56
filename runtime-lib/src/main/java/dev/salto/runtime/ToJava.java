package dev.salto.runtime;

import dev.salto.runtime.internal.Tower;
import dev.salto.runtime.internal.interop.Decimals;
import dev.salto.runtime.internal.interop.JavaValues;
import dev.salto.runtime.internal.interop.Misfits;
import dev.salto.runtime.internal.numeric.Integers;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Converts Scheme values to declared Java types, for generated code. A value that does not fit is
 * an assertion violation that names its {@code place}, as in {@link Boundary}.
 */
public final class ToJava {
  private ToJava() {}

  /** From {@code #t} or {@code #f} only. */
  public static boolean asBoolean(Object value, String place) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw Misfits.of(value, place, "a boolean");
  }

  /** From an exact integer in range. */
  public static long asLong(Object value, String place) {
    if (value instanceof Long number) {
      return number;
    }
    throw Misfits.of(value, place, "an exact integer that fits a long");
  }

  /** From an exact integer in range. */
  public static int asInt(Object value, String place) {
    if (value instanceof Long number && number.intValue() == number) {
      return number.intValue();
    }
    throw Misfits.of(value, place, "an exact integer that fits an int");
  }

  /** From an exact integer in range. */
  public static short asShort(Object value, String place) {
    if (value instanceof Long number && number.shortValue() == number) {
      return number.shortValue();
    }
    throw Misfits.of(value, place, "an exact integer that fits a short");
  }

  /** From an exact integer from -128 to 127. */
  public static byte asByte(Object value, String place) {
    if (value instanceof Long number && number.byteValue() == number) {
      return number.byteValue();
    }
    throw Misfits.of(value, place, "an exact integer that fits a byte");
  }

  /** From a real number. A fraction rounds to the nearest; an exact integer must keep its value. */
  public static double asDouble(Object value, String place) {
    return value instanceof Double number ? number : rounded(value, place, false);
  }

  /**
   * Like {@link #asDouble}; a finite number must stay finite, and one that is not zero not zero.
   */
  public static float asFloat(Object value, String place) {
    return (float) rounded(value, place, true);
  }

  private static double rounded(Object value, String place, boolean single) {
    if (Tower.isReal(value)) {
      double wide = Tower.toDouble(value);
      double result = single ? (float) wide : wide;
      if (value instanceof Double && (wide == 0 || !Double.isFinite(wide))) {
        return result;
      }
      boolean fits =
          Double.isFinite(result)
              && (Tower.isExactInteger(value)
                  ? new BigDecimal(result).toBigInteger().equals(Integers.big(value))
                  : result != 0);
      if (fits) {
        return result;
      }
    }
    throw Misfits.of(value, place, "a real number that fits a " + (single ? "float" : "double"));
  }

  /** From a character of the Basic Multilingual Plane. */
  public static char asChar(Object value, String place) {
    if (value instanceof Char character && Character.isBmpCodePoint(character.codePoint)) {
      return (char) character.codePoint;
    }
    throw Misfits.of(value, place, "a character that fits a char");
  }

  /** From an exact integer. */
  public static BigInteger asBigInteger(Object value, String place) {
    if (Tower.isExactInteger(value)) {
      return Integers.big(value);
    }
    throw Misfits.of(value, place, "an exact integer");
  }

  /** From an exact number, with as few fraction digits as hold it. */
  public static BigDecimal asBigDecimal(Object value, String place) {
    BigDecimal decimal = Decimals.of(value);
    if (decimal == null) {
      throw Misfits.of(value, place, "an exact number with a finite decimal form");
    }
    return decimal;
  }

  /** From an object of the class, or a Scheme value whose untyped form is one. */
  public static <T> T asInstance(Object value, String place, Class<T> type) {
    Object converted = JavaValues.of(value);
    if (converted != null && type.isInstance(converted)) {
      return type.cast(converted);
    } else if (type.isInstance(value)) {
      return type.cast(value);
    }
    throw Misfits.of(value, place, "an instance of " + type.getTypeName());
  }
}
