package dev.salto.benchmarks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Salto's figures as ratios to those of a peer, which is the best of its modes for each program.
 */
final class Ratios {
  private final String peer;
  private final Map<String, Double> byProgram = new LinkedHashMap<>();

  /** The peer's modes are the systems whose names start with {@code peer}. */
  Ratios(String peer) {
    this.peer = peer;
  }

  String heading() {
    return "salto/" + peer;
  }

  /** Takes one program's figures by system, and gives its cell. Without both, there is no ratio. */
  String add(String program, Map<String, Double> figures) {
    Double salto = figures.get("salto");
    OptionalDouble best =
        figures.entrySet().stream()
            .filter(entry -> entry.getKey().startsWith(peer))
            .mapToDouble(Map.Entry::getValue)
            .min();
    if (salto == null || best.isEmpty()) {
      return "-";
    }
    double ratio = salto / best.getAsDouble();
    byProgram.put(program, ratio);
    return Figures.format(ratio);
  }

  String summary() {
    if (byProgram.isEmpty()) {
      return heading() + ": no program ran on both";
    }
    Map.Entry<String, Double> worst =
        Collections.max(byProgram.entrySet(), Map.Entry.comparingByValue());
    return "%s: geometric mean %s over %s programs; worst %s (%s)"
        .formatted(
            heading(),
            Figures.format(Figures.geometricMean(byProgram.values())),
            byProgram.size(),
            Figures.format(worst.getValue()),
            worst.getKey());
  }
}
