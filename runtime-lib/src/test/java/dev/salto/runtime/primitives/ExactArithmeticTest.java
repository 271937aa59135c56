package dev.salto.runtime.primitives;

import static dev.salto.runtime.primitives.NumberSamples.scheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.salto.runtime.Ratio;
import dev.salto.runtime.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Exact arithmetic against {@code BigInteger} and {@code BigDecimal}. */
class ExactArithmeticTest {
  private static final List<BigInteger> INTEGERS = NumberSamples.integers(60, 700);

  private static void agree(BinaryOperator<Object> actual, BinaryOperator<BigInteger> expected) {
    for (BigInteger a : INTEGERS) {
      for (BigInteger b : INTEGERS) {
        assertEquals(
            scheme(expected.apply(a, b)), actual.apply(scheme(a), scheme(b)), () -> a + ", " + b);
      }
    }
  }

  private static void agreeOnDivision(
      BinaryOperator<Object> actual, BinaryOperator<BigInteger> expected) {
    agree(
        (a, b) -> b.equals(0L) ? b : actual.apply(a, b),
        (a, b) -> b.signum() == 0 ? b : expected.apply(a, b));
  }

  private static BigInteger divide(BigInteger a, BigInteger b, RoundingMode mode) {
    return new BigDecimal(a).divide(new BigDecimal(b), 0, mode).toBigIntegerExact();
  }

  @Test
  void ringOperations() {
    agree(Addition::add, BigInteger::add);
    agree(Addition::subtract, BigInteger::subtract);
    agree(Multiplication::multiply, BigInteger::multiply);
    agree(Extrema::min, BigInteger::min);
    agree(Extrema::max, BigInteger::max);
    agree((a, b) -> Addition.subtract(Extrema.abs(a)), (a, b) -> a.abs().negate());
  }

  @Test
  void division() {
    agreeOnDivision(IntegerDivision::quotient, BigInteger::divide);
    agreeOnDivision(IntegerDivision::remainder, BigInteger::remainder);
    agreeOnDivision(IntegerDivision::floorQuotient, (a, b) -> divide(a, b, RoundingMode.FLOOR));
    agreeOnDivision(
        IntegerDivision::modulo,
        (a, b) -> a.subtract(b.multiply(divide(a, b, RoundingMode.FLOOR))));
    agreeOnDivision(
        (a, b) -> Rounding.round(Multiplication.divide(a, b)),
        (a, b) -> divide(a, b, RoundingMode.HALF_EVEN));
    agreeOnDivision(
        (a, b) -> Rounding.ceiling(Multiplication.divide(a, b)),
        (a, b) -> divide(a, b, RoundingMode.CEILING));
  }

  @Test
  void greatestCommonDivisors() {
    agree(IntegerDivision::gcd, BigInteger::gcd);
    agree(
        (a, b) -> IntegerDivision.gcd(Multiplication.multiply(a, b), Multiplication.square(b)),
        (a, b) -> a.gcd(b).multiply(b).abs());
  }

  @Test
  void bits() {
    agree(Bitwise::bitwiseAnd, BigInteger::and);
    agree(Bitwise::bitwiseIor, BigInteger::or);
    agree(Bitwise::bitwiseXor, BigInteger::xor);
    for (BigInteger a : INTEGERS) {
      assertEquals(scheme(a.not()), Bitwise.bitwiseNot(scheme(a)));
      assertEquals(a.bitCount(), Bitwise.bitCount(scheme(a)));
      assertEquals(a.bitLength(), Bitwise.integerLength(scheme(a)));
      for (int count = -70; count <= 70; count++) {
        assertEquals(scheme(a.shiftLeft(count)), Bitwise.arithmeticShift(scheme(a), count));
      }
    }
  }

  @Test
  void powersAndRoots() {
    for (BigInteger a : INTEGERS) {
      BigInteger size = a.abs();
      Values root = (Values) Exponentials.exactIntegerSqrt(scheme(size));
      assertThat(root.toArray())
          .containsExactly(scheme(size.sqrt()), scheme(size.sqrtAndRemainder()[1]));
      for (int degree : new int[] {1, 2, 3, 9, 10, 31}) {
        assertEquals(scheme(a.pow(degree)), Exponentials.expt(scheme(a), (Object) (long) degree));
        Object inverse = Multiplication.divide(1L, degree);
        assertEquals(scheme(size), Exponentials.expt(scheme(size.pow(degree)), inverse));
      }
      double nearest = new BigDecimal(size).sqrt(new MathContext(60)).doubleValue();
      assertEquals(nearest, Exactness.inexact(Exponentials.sqrt(scheme(size))));
    }
  }

  @Test
  void integersCompareWithDoublesByExactValue() {
    for (BigInteger a : INTEGERS) {
      for (Object b : NumberSamples.finiteDoubles()) {
        int order = new BigDecimal(a).compareTo(new BigDecimal((Double) b));
        assertEquals(order == 0, NumberComparisons.numberEquals(scheme(a), b));
        assertEquals(order < 0, NumberComparisons.lessThan(scheme(a), b));
        assertEquals(order > 0, NumberComparisons.lessThan(b, scheme(a)));
        assertEquals(order <= 0, NumberComparisons.lessOrEqual(scheme(a), b));
        assertEquals(order > 0, NumberComparisons.greaterThan(scheme(a), b));
        assertEquals(order <= 0, NumberComparisons.greaterOrEqual(b, scheme(a)));
      }
    }
  }

  @Test
  void rationalsStayInLowestTerms() {
    List<BigInteger> parts = INTEGERS.stream().filter(part -> part.signum() != 0).toList();
    Random random = new Random(11);
    for (int i = 0; i < 2000; i++) {
      List<BigInteger> picked = random.ints(4, 0, parts.size()).mapToObj(parts::get).toList();
      BigInteger a = picked.get(0);
      BigInteger b = picked.get(1);
      BigInteger c = picked.get(2);
      BigInteger d = picked.get(3);
      Object x = Ratio.of(a, b);
      Object y = Ratio.of(c, d);
      assertFraction(a.multiply(d).add(c.multiply(b)), b.multiply(d), Addition.add(x, y));
      assertFraction(a.multiply(c), b.multiply(d), Multiplication.multiply(x, y));
      assertFraction(a.multiply(d), b.multiply(c), Multiplication.divide(x, y));
      BigDecimal quotient = new BigDecimal(a).divide(new BigDecimal(b), new MathContext(400));
      assertEquals(Double.parseDouble(quotient.toString()), Exactness.inexact(x));
    }
  }

  @Test
  void rationalsAroundTheLimitsOfALong() {
    List<BigInteger> edges = new ArrayList<>(NumberSamples.edgeIntegers());
    LongStream.of(6, -10, 100, 1_518_500_249, 1_518_500_250, 1L << 61)
        .mapToObj(BigInteger::valueOf)
        .forEach(edges::add);
    List<BigInteger> bottoms = edges.stream().filter(edge -> edge.signum() > 0).toList();
    Random random = new Random(12);
    for (int i = 0; i < 30_000; i++) {
      BigInteger a = edges.get(random.nextInt(edges.size()));
      BigInteger c = edges.get(random.nextInt(edges.size()));
      // Half of the denominators are among the least, so that the short way is often open.
      BigInteger b = bottoms.get(random.nextInt(i % 2 == 0 ? 6 : bottoms.size()));
      BigInteger d = bottoms.get(random.nextInt(i % 4 < 2 ? 6 : bottoms.size()));
      Object x = Ratio.of(a, b);
      Object y = Ratio.of(c, d);
      BigInteger difference = a.multiply(d).subtract(c.multiply(b));
      assertFraction(a.multiply(d).add(c.multiply(b)), b.multiply(d), Addition.add(x, y));
      assertFraction(difference, b.multiply(d), Addition.subtract(x, y));
      assertFraction(a.multiply(c), b.multiply(d), Multiplication.multiply(x, y));
      if (c.signum() != 0) {
        assertFraction(a.multiply(d), b.multiply(c), Multiplication.divide(x, y));
      }
      assertEquals(difference.signum() < 0, NumberComparisons.lessThan(x, y));
      assertEquals(difference.signum() == 0, NumberComparisons.numberEquals(x, y));
      assertEquals(a.signum() < 0, NumberPredicates.isNegative(x));
      assertEquals(scheme(divide(a, b, RoundingMode.FLOOR)), Rounding.floor(x));
      assertEquals(scheme(divide(a, b, RoundingMode.HALF_EVEN)), Rounding.round(x));
    }
  }

  @Test
  void fractionsOfLongsBecomeTheNearestDouble() {
    for (BigInteger a : NumberSamples.edgeIntegers()) {
      for (BigInteger b : NumberSamples.edgeIntegers()) {
        if (b.signum() > 0) {
          BigDecimal quotient = new BigDecimal(a).divide(new BigDecimal(b), new MathContext(90));
          assertEquals(Double.parseDouble(quotient.toString()), Exactness.inexact(Ratio.of(a, b)));
        }
      }
    }
  }

  private static void assertFraction(BigInteger top, BigInteger bottom, Object actual) {
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    assertEquals(scheme(top.divide(common)), Rounding.numerator(actual));
    assertEquals(scheme(bottom.divide(common)), Rounding.denominator(actual));
  }
}
