package dev.salto.translator.middle.types;

import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The integers from {@code least} to {@code most}. Null stands for a result beyond a long. */
public record Range(long least, long most) {
  static final Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE);

  /** Those whose magnitude is below 2 to the power {@code bits}, which is at most 63. */
  static Range ofBits(int bits) {
    long most = ones(bits);
    return new Range(-most, most);
  }

  static Range upTo(long most) {
    return new Range(0, most);
  }

  private static long ones(int bits) {
    return (1L << bits) - 1;
  }

  public boolean isNatural() {
    return least >= 0;
  }

  public boolean isWithin(long low, long high) {
    return low <= least && most <= high;
  }

  boolean isWithin(Range other) {
    return isWithin(other.least, other.most);
  }

  Range join(Range other) {
    return new Range(Math.min(least, other.least), Math.max(most, other.most));
  }

  /** The part within {@code other}, which it must meet. */
  Range clamp(Range other) {
    return new Range(Math.max(least, other.least), Math.min(most, other.most));
  }

  @Nullable Range plus(Range other) {
    return corners(other, Math::addExact);
  }

  @Nullable Range minus(Range other) {
    return corners(other, Math::subtractExact);
  }

  @Nullable Range times(Range other) {
    return corners(other, Math::multiplyExact);
  }

  @Nullable Range negated() {
    return upTo(0).minus(this);
  }

  @Nullable Range magnitude() {
    Range mirrored = negated();
    return mirrored == null ? null : upTo(join(mirrored).most);
  }

  /** Shifted left by {@code count} places, or right where that is negative. */
  @Nullable Range shifted(Range count) {
    return corners(count, Range::shiftExact);
  }

  private static long shiftExact(long value, long count) {
    if (count >= Long.SIZE - 1) {
      throw new ArithmeticException();
    }
    return count < 0
        ? value >> -Math.max(count, 1 - Long.SIZE)
        : Math.multiplyExact(value, 1L << count);
  }

  @Nullable Range quotient(Range divisor) {
    if (divisor.least > 0) {
      return corners(divisor, (a, b) -> a / b);
    }
    Range mirrored = negated();
    return mirrored == null ? null : join(mirrored);
  }

  /** What dividing by one of these may leave, with the sign of the divisor. */
  Range residues() {
    return new Range(least < 0 ? least + 1 : 0, most > 0 ? most - 1 : 0);
  }

  /** What dividing one of these by a divisor may leave, with the sign of the dividend. */
  Range remainder(Range divisor) {
    Range residues = divisor.residues();
    long most = Math.max(residues.most, -residues.least);
    return join(upTo(0)).clamp(new Range(-most, most));
  }

  /** Holds whatever takes each of its bits from one of these. */
  Range bitPatterns() {
    long high = ones(Long.SIZE - Long.numberOfLeadingZeros(Math.max(most, ~least)));
    return new Range(isNatural() ? 0 : ~high, high);
  }

  /** The operation must be monotonic in each operand while the other is fixed. */
  private @Nullable Range corners(Range other, LongBinaryOperator operation) {
    try {
      long a = operation.applyAsLong(least, other.least);
      long b = operation.applyAsLong(least, other.most);
      long c = operation.applyAsLong(most, other.least);
      long d = operation.applyAsLong(most, other.most);
      return new Range(
          Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    } catch (ArithmeticException overflow) {
      return null;
    }
  }

  /** Moves each end that has left {@code earlier} out to the next of the given numbers of bits. */
  Range widened(Range earlier, int... steps) {
    return new Range(
        least >= earlier.least ? least : lowerBound(steps),
        most <= earlier.most ? most : nextBound(most, steps));
  }

  private long lowerBound(int... steps) {
    long bound = least == Long.MIN_VALUE ? Long.MAX_VALUE : nextBound(-least, steps);
    return isNatural() ? 0 : bound == Long.MAX_VALUE ? Long.MIN_VALUE : -bound;
  }

  private static long nextBound(long value, int... steps) {
    for (int bits : steps) {
      if (value <= ones(bits)) {
        return ones(bits);
      }
    }
    return Long.MAX_VALUE;
  }
}
