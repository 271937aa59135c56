package dev.salto.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FloatRecordTest {
  /** Gets and sets its fields as generated code does. */
  @SuppressWarnings("serial")
  private static final class Triple extends FloatRecord {
    private final double[] fields = {1.0, 2.0, 3.0};

    void set(int position, Object value) {
      fields[position] = unboxed(position, value);
    }

    Object[] all() {
      return new Object[] {boxed(0, fields[0]), boxed(1, fields[1]), boxed(2, fields[2])};
    }

    @Override
    protected Contents contents() {
      throw new UnsupportedOperationException();
    }
  }

  private final Triple record = new Triple();

  @Test
  void anyFloatStaysUnboxed() {
    record.set(0, -0.0);
    record.set(2, Double.NaN);
    assertThat(record.holdsOnlyFloats()).isTrue();
    assertThat(record.all()).containsExactly(-0.0, 2.0, Double.NaN);
  }

  @Test
  void anotherValueTakesOnlyItsOwnField() {
    record.set(0, 1L);
    assertThat(record.holdsOnlyFloats()).isFalse();
    assertThat(record.all()).containsExactly(1L, 2.0, 3.0);
    record.set(2, false);
    record.set(1, 0.5);
    assertThat(record.all()).containsExactly(1L, 0.5, false);
  }

  @Test
  void holdsOnlyFloatsAgainOnceTheLastOtherValueIsGone() {
    record.set(2, "far");
    record.set(1, "near");
    record.set(2, 4.0);
    assertThat(record.holdsOnlyFloats()).isFalse();
    record.fields[1] = record.unboxedFloat(1, 5.0);
    assertThat(record.holdsOnlyFloats()).isTrue();
    assertThat(record.all()).containsExactly(1.0, 5.0, 4.0);
  }
}
