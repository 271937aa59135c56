package com.example;

import static dev.salto.runtime.Literals.datum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.Special;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private static final Object CHAIN = datum("((art biology) (biology chemistry))");

  /** Five exams in a ring, each sharing a student with the next. */
  private static final Object RING = datum("((a b) (b c) (c d) (d e) (e a))");

  @Test
  void findsEveryTimetable() {
    assertThat(Timetable.timetables(CHAIN, 2L, 100L))
        .hasToString(
            "(((art . 1) (biology . 2) (chemistry . 1)) ((art . 2) (biology . 1) (chemistry . 2)))");
  }

  @Test
  void stopsAtTheLimit() {
    assertThat(Timetable.timetables(RING, 3L, 1L))
        .hasToString("(((a . 1) (b . 2) (c . 1) (d . 2) (e . 3)))");
  }

  @Test
  void anOddRingNeedsThreeSlots() {
    assertThat(Timetable.timetables(RING, 2L, 1L)).isSameAs(Special.NIL);
    assertThat(Timetable.fewestSlots(RING)).isEqualTo(3L);
  }

  @Test
  void searchesOnDifferentThreadsKeepApart() {
    assertThat(IntStream.range(0, 200).parallel().mapToObj(unused -> Timetable.fewestSlots(RING)))
        .containsOnly(3L);
  }
}
