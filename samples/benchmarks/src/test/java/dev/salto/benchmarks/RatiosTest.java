package dev.salto.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RatiosTest {
  @Test
  void takesThePeersFasterModeAndLeavesOutWhatItCannotRun() {
    Ratios ratios = new Ratios("kawa");

    assertThat(
            ratios.add("a", Map.of("salto", 1.0, "kawa", 8.0, "kawa-tailcalls", 9.0, "chez", 1.0)))
        .isEqualTo("0.125");
    assertThat(ratios.add("b", Map.of("salto", 4.0, "kawa", 3.0, "kawa-tailcalls", 2.0)))
        .isEqualTo("2.000");
    assertThat(ratios.add("c", Map.of("salto", 1.0, "chez", 1.0))).isEqualTo("-");
    assertThat(ratios.summary())
        .isEqualTo("salto/kawa: geometric mean 0.500 over 2 programs; worst 2.000 (b)");
  }

  @Test
  void theMedianIgnoresAnOutlier() {
    assertThat(Figures.median(List.of(9.0, 1.0, 2.0))).isEqualTo(2.0);
    assertThat(Figures.median(List.of(9.0, 1.0, 2.0, 3.0))).isEqualTo(2.5);
  }
}
