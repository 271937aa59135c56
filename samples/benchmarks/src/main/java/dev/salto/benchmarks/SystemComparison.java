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

  /** Takes a figure for each of several tables from one run. */
  interface Gauges {
    List<Double> measure(List<String> command, Workload workload) throws IOException;
  }

  private final Bench bench;
  private final List<SchemeSystem> systems;
  private final List<String> failures = new ArrayList<>();

  SystemComparison(Bench bench, List<SchemeSystem> systems) {
    this.bench = bench;
    this.systems = systems;
  }

  /** Returns whether Salto, and hand-written Java if it took part, gave every answer. */
  boolean print(String title, List<Workload> workloads, Gauge gauge) throws IOException {
    return print(
        List.of(title),
        workloads,
        (command, workload) -> List.of(gauge.measure(command, workload)));
  }

  /** The first table grows as the programs run, and the others follow it. */
  boolean print(List<String> titles, List<Workload> workloads, Gauges gauges) throws IOException {
    List<Map<String, List<List<Double>>>> samples = new ArrayList<>();
    for (int table = 0; table < titles.size(); table++) {
      List<Ratios> ratios = printHeading(titles.get(table));
      for (int row = 0; row < workloads.size(); row++) {
        if (table == 0) {
          samples.add(samples(workloads.get(row), gauges));
        }
        printRow(workloads.get(row).name(), medians(samples.get(row), table), ratios);
      }
      System.out.println();
      ratios.forEach(each -> System.out.println(each.summary()));
    }
    failures.forEach(System.out::println);
    return failures.stream()
        .noneMatch(failure -> failure.startsWith("salto") || failure.startsWith("java"));
  }

  /** Gives the table's columns of ratios, still empty. */
  private List<Ratios> printHeading(String title) {
    List<Ratios> ratios =
        systems.stream()
            .map(system -> system.name().split("-")[0])
            .filter(peer -> !peer.equals("salto"))
            .distinct()
            .map(Ratios::new)
            .toList();
    List<String> columns = new ArrayList<>(List.of("program"));
    systems.forEach(system -> columns.add(system.name()));
    ratios.forEach(each -> columns.add(each.heading()));
    Figures.printHeading(title, columns);
    return ratios;
  }

  private void printRow(String program, Map<String, Double> figures, List<Ratios> ratios) {
    List<String> cells = new ArrayList<>(List.of(program));
    for (SchemeSystem system : systems) {
      Double figure = figures.get(system.name());
      cells.add(figure == null ? "cannot run" : Figures.format(figure));
    }
    ratios.forEach(each -> cells.add(each.add(program, figures)));
    Figures.printRow(cells);
  }

  /** The systems take turns, so that a busy spell of the machine falls on all alike. */
  private Map<String, List<List<Double>>> samples(Workload workload, Gauges gauges)
      throws IOException {
    Map<String, List<String>> commands = build(workload);
    Map<String, List<List<Double>>> samples = new HashMap<>();
    for (int run = 0; run < bench.runs(); run++) {
      for (Map.Entry<String, List<String>> entry : new LinkedHashMap<>(commands).entrySet()) {
        try {
          List<Double> figures = gauges.measure(entry.getValue(), workload);
          samples.computeIfAbsent(entry.getKey(), unused -> new ArrayList<>()).add(figures);
        } catch (RunFailure e) {
          noteFailure(entry.getKey(), workload, e);
          commands.remove(entry.getKey());
          samples.remove(entry.getKey());
        }
      }
    }
    return samples;
  }

  private static Map<String, Double> medians(Map<String, List<List<Double>>> samples, int table) {
    Map<String, Double> medians = new HashMap<>();
    samples.forEach(
        (system, runs) ->
            medians.put(system, Figures.median(runs.stream().map(run -> run.get(table)).toList())));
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
