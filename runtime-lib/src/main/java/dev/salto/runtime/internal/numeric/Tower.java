package dev.salto.runtime.internal.numeric;

import dev.salto.runtime.Complex;
import dev.salto.runtime.Ratio;
import java.math.BigInteger;

/** Which Java objects are Scheme numbers, and of what kind. Nothing here signals an error. */
public final class Tower {
  private Tower() {}

  public static boolean isNumber(Object value) {
    return isReal(value) || value instanceof Complex;
  }

  public static boolean isReal(Object value) {
    return value instanceof Double || isExactRational(value);
  }

  public static boolean isExactRational(Object value) {
    return isExactInteger(value) || value instanceof Ratio;
  }

  public static boolean isExactInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** Whether {@code a} is a number and {@code eqv?} to {@code b}. Then their hash codes agree. */
  public static boolean eqv(Object a, Object b) {
    return isNumber(a) && a.equals(b);
  }

  /** The double nearest to a real. */
  public static double toDouble(Object real) {
    if (real instanceof Ratio ratio) {
      return Rationals.toDouble(ratio);
    }
    return ((Number) real).doubleValue();
  }

  public static Object realPart(Object number) {
    return number instanceof Complex complex ? complex.real() : number;
  }

  public static Object imaginaryPart(Object number) {
    return number instanceof Complex complex ? complex.imaginary() : Long.valueOf(0);
  }

  public static boolean isInexact(Object number) {
    return number instanceof Complex complex ? !complex.isExact() : number instanceof Double;
  }
}
