package com.example;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private static final List<List<String>> CHAIN =
      List.of(List.of("art", "biology"), List.of("biology", "chemistry"));

  /** Five exams in a ring, each sharing a student with the next. */
  private static final List<List<String>> RING =
      List.of(
          List.of("a", "b"),
          List.of("b", "c"),
          List.of("c", "d"),
          List.of("d", "e"),
          List.of("e", "a"));

  @Test
  void findsEveryTimetable() {
    assertThat(Timetable.timetables(CHAIN, 2, 100))
        .asInstanceOf(LIST)
        .containsExactly(
            List.of(entry("art", 1L), entry("biology", 2L), entry("chemistry", 1L)),
            List.of(entry("art", 2L), entry("biology", 1L), entry("chemistry", 2L)));
  }

  @Test
  void stopsAtTheLimit() {
    assertThat(Timetable.timetables(RING, 3, 1))
        .asInstanceOf(LIST)
        .containsExactly(
            List.of(
                entry("a", 1L), entry("b", 2L), entry("c", 1L), entry("d", 2L), entry("e", 3L)));
  }

  @Test
  void anOddRingNeedsThreeSlots() {
    assertThat(Timetable.timetables(RING, 2, 1)).isEqualTo(List.of());
    assertThat(Timetable.fewestSlots(RING)).isEqualTo(3L);
  }

  @Test
  void searchesOnDifferentThreadsKeepApart() {
    assertThat(IntStream.range(0, 200).parallel().mapToObj(unused -> Timetable.fewestSlots(RING)))
        .containsOnly(3L);
  }
}
