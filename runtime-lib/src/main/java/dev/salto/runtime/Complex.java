package dev.salto.runtime;

import dev.salto.runtime.internal.NumberSyntax;
import dev.salto.runtime.internal.Tower;
import dev.salto.runtime.internal.numeric.Integers;
import org.jspecify.annotations.Nullable;

/**
 * A number that is not real. Either both parts are {@code Double}, or both are exact and the
 * imaginary part is not zero.
 */
public final class Complex {
  private final Object real;
  private final Object imaginary;

  private Complex(Object real, Object imaginary) {
    this.real = real;
    this.imaginary = imaginary;
  }

  /** The number with two Scheme reals as its parts; just {@code real} if the other is exact 0. */
  public static Object of(Object real, Object imaginary) {
    if (Integers.isZero(imaginary)) {
      return real;
    }
    if (real instanceof Double != imaginary instanceof Double) {
      return ofDoubles(Tower.toDouble(real), Tower.toDouble(imaginary));
    }
    return new Complex(real, imaginary);
  }

  /** An inexact complex number. */
  public static Complex ofDoubles(double real, double imaginary) {
    return new Complex(real, imaginary);
  }

  /** The real part. */
  public Object real() {
    return real;
  }

  /** The imaginary part. */
  public Object imaginary() {
    return imaginary;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Complex complex
        && real.equals(complex.real)
        && imaginary.equals(complex.imaginary);
  }

  @Override
  public int hashCode() {
    return 37 * real.hashCode() + imaginary.hashCode();
  }

  @Override
  public String toString() {
    return NumberSyntax.format(this, 10);
  }
}
