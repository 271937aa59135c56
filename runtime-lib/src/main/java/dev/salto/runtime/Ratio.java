package dev.salto.runtime;

import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.NumberSyntax;
import dev.salto.runtime.internal.numeric.Rationals;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An exact rational that is not an integer, in lowest terms and with a positive denominator. */
@SuppressWarnings("serial")
public final class Ratio extends SchemeData {
  private final long smallNumerator;
  private final long smallDenominator;

  /** The numerator and the denominator, if a {@code long} cannot hold one of them. */
  private final Object @Nullable [] largeTerms;

  private Ratio(long smallNumerator, long smallDenominator, Object @Nullable [] largeTerms) {
    this.smallNumerator = smallNumerator;
    this.smallDenominator = smallDenominator;
    this.largeTerms = largeTerms;
  }

  /**
   * The exact quotient: a {@code Long}, a {@code BigInteger} or a {@code Ratio}.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Object of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return Rationals.reduce(Integers.normalize(numerator), Integers.normalize(denominator));
  }

  /** Like {@link #of}, for Scheme integers known to be coprime, the second one positive. */
  public static Object ofCoprime(Object numerator, Object denominator) {
    if (numerator instanceof Long top && denominator instanceof Long bottom) {
      return ofCoprime(top.longValue(), bottom.longValue());
    }
    return Integers.isOne(denominator)
        ? numerator
        : new Ratio(0, 0, new Object[] {numerator, denominator});
  }

  /** The same for unboxed terms. */
  public static Object ofCoprime(long numerator, long denominator) {
    return denominator == 1 ? (Object) numerator : new Ratio(numerator, denominator, null);
  }

  /** A {@code Long}, or a {@code BigInteger} if it does not fit. */
  public Object numerator() {
    return largeTerms == null ? (Object) smallNumerator : largeTerms[0];
  }

  /** A {@code Long}, or a {@code BigInteger} if it does not fit; greater than one. */
  public Object denominator() {
    return largeTerms == null ? (Object) smallDenominator : largeTerms[1];
  }

  /** The numerator if both terms fit a {@code long}, and otherwise zero. */
  public long smallNumerator() {
    return smallNumerator;
  }

  /** The denominator if both terms fit a {@code long}, and otherwise zero. */
  public long smallDenominator() {
    return smallDenominator;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ratio ratio
        && smallNumerator == ratio.smallNumerator
        && smallDenominator == ratio.smallDenominator
        && Arrays.equals(largeTerms, ratio.largeTerms);
  }

  @Override
  public int hashCode() {
    return 31 * numerator().hashCode() + denominator().hashCode();
  }

  @Override
  public String toString() {
    return NumberSyntax.format(this, 10);
  }
}
