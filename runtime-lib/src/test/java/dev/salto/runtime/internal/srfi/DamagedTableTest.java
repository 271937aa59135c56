package dev.salto.runtime.internal.srfi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.salto.runtime.internal.srfi.HashTable.Entry;
import java.util.List;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A race cannot be staged at will, so these tie the cycles that one may leave. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedTableTest {
  private final HashTable table = new HashTable(HashTable.Kind.EQV, false, false);

  @Test
  void everyWalkOfACycleRaisesAndClearingMendsIt() {
    table.add(1L, "one", 7);
    table.add(2L, "two", 7);
    Entry first = table.anchor.newer;
    Entry second = first.newer;
    first.next = first;
    second.newer = first;
    first.older = second;
    List<ThrowingCallable> walks =
        List.of(
            () -> table.find(3L, 7),
            () -> table.candidates(7),
            () -> table.list(HashTable.Part.ENTRY),
            table::copy,
            () -> table.remove(second),
            () -> LongStream.range(10, 30).forEach(this::addKeepingTheCycle));
    for (ThrowingCallable walk : walks) {
      assertThatThrownBy(walk).hasMessageContaining("several threads changed a hash table");
    }
    table.clear();
    table.add(3L, "three", 7);
    assertThat(table.find(3L, 7).value).isEqualTo("three");
  }

  private void addKeepingTheCycle(long key) {
    table.anchor.newer.newer = table.anchor.newer;
    table.add(key, "more", (int) key);
  }
}
