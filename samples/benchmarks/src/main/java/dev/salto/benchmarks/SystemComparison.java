package dev.salto.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs each program on each system, and prints a table with Salto's ratios to the others. */
final class SystemComparison {
  /** Takes one figure from one run, having checked its answer. */
  interface Gauge {
    double measure(List<String> command, Workload workload) throws IOException;
  }

  private final Bench bench;
  private final List<SchemeSystem> systems;
  private final List<Ratios> ratios;
  private final List<String> failures = new ArrayList<>();

  SystemComparison(Bench bench, List<SchemeSystem> systems) {
    this.bench = bench;
    this.systems = systems;
    this.ratios =
        systems.stream()
            .map(system -> system.name().split("-")[0])
            .filter(peer -> !peer.equals("salto"))
            .distinct()
            .map(Ratios::new)
            .toList();
  }

  /** Returns whether Salto gave every answer. */
  boolean print(String title, List<Workload> workloads, Gauge gauge) throws IOException {
    List<String> columns = new ArrayList<>(List.of("program"));
    systems.forEach(system -> columns.add(system.name()));
    ratios.forEach(each -> columns.add(each.heading()));
    Figures.printHeading(title, columns);
    for (Workload workload : workloads) {
      printRow(workload.name(), medians(workload, gauge));
    }
    System.out.println();
    ratios.forEach(each -> System.out.println(each.summary()));
    failures.forEach(System.out::println);
    return failures.stream().noneMatch(failure -> failure.startsWith("salto"));
  }

  private void printRow(String program, Map<String, Double> figures) {
    List<String> cells = new ArrayList<>(List.of(program));
    for (SchemeSystem system : systems) {
      Double figure = figures.get(system.name());
      cells.add(figure == null ? "cannot run" : Figures.format(figure));
    }
    ratios.forEach(each -> cells.add(each.add(program, figures)));
    Figures.printRow(cells);
  }

  /** The systems take turns, so that a busy spell of the machine falls on all alike. */
  private Map<String, Double> medians(Workload workload, Gauge gauge) throws IOException {
    Map<String, List<String>> commands = build(workload);
    Map<String, List<Double>> samples = new HashMap<>();
    for (int run = 0; run < bench.runs(); run++) {
      for (Map.Entry<String, List<String>> entry : new LinkedHashMap<>(commands).entrySet()) {
        try {
          double figure = gauge.measure(entry.getValue(), workload);
          samples.computeIfAbsent(entry.getKey(), unused -> new ArrayList<>()).add(figure);
        } catch (RunFailure e) {
          noteFailure(entry.getKey(), workload, e);
          commands.remove(entry.getKey());
          samples.remove(entry.getKey());
        }
      }
    }
    Map<String, Double> medians = new HashMap<>();
    samples.forEach((system, figures) -> medians.put(system, Figures.median(figures)));
    return medians;
  }

  private Map<String, List<String>> build(Workload workload) throws IOException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (SchemeSystem system : systems) {
      try {
        commands.put(
            system.name(),
            system.build(workload, bench.freshDirectory(system.name(), workload.name())));
      } catch (RunFailure e) {
        noteFailure(system.name(), workload, e);
      }
    }
    return commands;
  }

  private void noteFailure(String system, Workload workload, RunFailure failure) {
    failures.add(system + " cannot run " + workload.name() + ": " + failure.getMessage());
  }
}
