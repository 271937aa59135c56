package dev.salto.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.primitives.Application;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Several values read the same, whether they are kept in fields or in an array. */
class ValuesTest {
  private static void assertHolds(Object result, Object... items) {
    Values values = Calls.receive(result, items.length);
    assertThat(values.count()).isEqualTo(items.length);
    for (int i = 0; i < items.length; i++) {
      assertThat(values.get(i)).isSameAs(items[i]);
      assertThat(ListOps.toArray("", values.rest(i)))
          .isEqualTo(Arrays.copyOfRange(items, i, items.length));
    }
    assertThat(values.rest(items.length)).isSameAs(Special.NIL);
    Arrays.fill(values.toArray(), "changed");
    assertThat(values.toArray()).isEqualTo(items);
    assertThatThrownBy(() -> Calls.receive(result, items.length + 1))
        .isInstanceOf(SchemeException.class);
  }

  @Test
  void inFields() {
    assertHolds(Values.two("a", "b"), "a", "b");
    assertHolds(Values.three("a", "b", "c"), "a", "b", "c");
    assertThat(Values.two("a", "b"))
        .extracting(Values::first, Values::second)
        .containsExactly("a", "b");
  }

  @Test
  void inAnArray() {
    Object[] all = {"a", "b", "c", "d"};
    for (int count : new int[] {0, 2, 3, 4}) {
      assertHolds(Values.of(Arrays.copyOf(all, count)), Arrays.copyOf(all, count));
    }
  }

  @Test
  void aVectorIsOneValue() {
    Object vector = new Object[] {1L, 2L};
    assertHolds(Application.values("a", vector), "a", vector);
    assertHolds(Application.values("a", "b", vector), "a", "b", vector);
  }
}
