package dev.salto.translator.middle.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

/** Each operation on ranges holds what the operation gives for any of their members. */
class RangeTest {
  private static final int TRIALS = 20_000;

  private final Random random = new Random(17);

  /** Close to a power of two, or to its negation. */
  private long edge() {
    long power = 1L << random.nextInt(random.nextBoolean() ? 7 : Long.SIZE);
    return (random.nextBoolean() ? power : -power) + random.nextInt(5) - 2;
  }

  private Range range() {
    long one = edge();
    long other = random.nextInt(4) == 0 ? one : edge();
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  private BigInteger member(Range range) {
    long any =
        switch (random.nextInt(4)) {
          case 0 -> range.least();
          case 1 -> range.most();
          case 2 -> random.nextInt(3) - 1;
          default -> edge();
        };
    return BigInteger.valueOf(Math.max(range.least(), Math.min(range.most(), any)));
  }

  /** Either function may give null: for no bounds, and for no result. */
  private void assertHolds(
      BiFunction<Range, Range, Range> onRanges, BinaryOperator<BigInteger> onMembers) {
    int checked = 0;
    for (int i = 0; i < TRIALS; i++) {
      Range left = range();
      Range right = range();
      Range bounds = onRanges.apply(left, right);
      BigInteger a = member(left);
      BigInteger b = member(right);
      BigInteger result = bounds == null ? null : onMembers.apply(a, b);
      if (result != null) {
        checked++;
        long x = result.longValue();
        if (result.bitLength() >= Long.SIZE || x < bounds.least() || x > bounds.most()) {
          fail("%s in %s and %s in %s give %s, outside %s", a, left, b, right, result, bounds);
        }
      }
    }
    assertThat(checked).isGreaterThan(TRIALS / 4);
  }

  @Test
  void sumsAndProducts() {
    assertHolds(Range::plus, BigInteger::add);
    assertHolds(Range::minus, BigInteger::subtract);
    assertHolds(Range::times, BigInteger::multiply);
    assertHolds((a, b) -> a.negated(), (a, b) -> a.negate());
    assertHolds((a, b) -> a.magnitude(), (a, b) -> a.abs());
  }

  @Test
  void divisions() {
    assertHolds(Range::quotient, (a, b) -> b.signum() == 0 ? null : a.divide(b));
    assertHolds(Range::remainder, (a, b) -> b.signum() == 0 ? null : a.remainder(b));
    assertHolds((a, b) -> b.residues(), (a, b) -> b.signum() == 0 ? null : modulo(a, b));
  }

  private static BigInteger modulo(BigInteger a, BigInteger b) {
    return b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
  }

  @Test
  void bits() {
    assertHolds((a, b) -> a.join(b).bitPatterns(), BigInteger::and);
    assertHolds((a, b) -> a.join(b).bitPatterns(), BigInteger::or);
    assertHolds((a, b) -> a.join(b).bitPatterns(), BigInteger::xor);
    assertHolds(
        Range::shifted, (a, b) -> a.shiftLeft((int) Math.max(-99, Math.min(99, b.longValue()))));
  }

  @Test
  void wideningLosesNoMember() {
    assertHolds((a, b) -> a.widened(b, 5, 32, 61, 62), (a, b) -> a);
  }

  @Test
  void boundsAreTight() {
    Range octet = Range.upTo(255);
    assertThat(octet.times(new Range(-2, 3))).isEqualTo(new Range(-510, 765));
    assertThat(octet.shifted(new Range(-4, 8))).isEqualTo(Range.upTo(65280));
    assertThat(new Range(-5, 300).remainder(octet)).isEqualTo(new Range(-5, 254));
    assertThat(new Range(3, 200).bitPatterns()).isEqualTo(octet);
    assertThat(Range.ALL.negated()).isNull();
  }
}
