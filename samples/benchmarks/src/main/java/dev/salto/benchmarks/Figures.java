package dev.salto.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Statistics, and the printing of figures as Markdown tables. */
final class Figures {
  private static final int FIRST_COLUMN = 22;
  private static final int OTHER_COLUMNS = 14;

  private Figures() {}

  static double median(Collection<Double> samples) {
    List<Double> sorted = samples.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  static double geometricMean(Collection<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  static String format(double figure) {
    return String.format(Locale.ROOT, figure < 10 ? "%.3f" : "%.1f", figure);
  }

  static void printHeading(String title, List<String> columns) {
    System.out.println("\n" + title + "\n");
    printRow(columns);
    List<String> rules = new ArrayList<>(List.of("-".repeat(FIRST_COLUMN)));
    columns.stream().skip(1).forEach(column -> rules.add("-".repeat(OTHER_COLUMNS - 1) + ":"));
    printRow(rules);
  }

  static void printRow(String label, double... figures) {
    List<String> cells = new ArrayList<>(List.of(label));
    Arrays.stream(figures).mapToObj(Figures::format).forEach(cells::add);
    printRow(cells);
  }

  static void printRow(List<String> cells) {
    StringBuilder row =
        new StringBuilder(String.format("| %-" + FIRST_COLUMN + "s |", cells.get(0)));
    cells.stream()
        .skip(1)
        .forEach(cell -> row.append(String.format(" %" + OTHER_COLUMNS + "s |", cell)));
    System.out.println(row);
  }
}
