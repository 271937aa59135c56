package dev.salto.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A program with an input and its known answer.
 *
 * @param source a whole program, which reads the size and prints the answer and the seconds; or a
 *     library that exports {@code run}
 */
record Workload(String name, String source, String size, String answer) {
  private static final String TIMER_IMPORTS =
      "(import (scheme read) (scheme time) (scheme write))\n";

  /** The named rows of {@code programs/answers.tsv}, or all of them for no names. */
  static List<Workload> named(List<String> names, Path home, Size size) throws IOException {
    String timer = Files.readString(home.resolve("support/timer.scm"));
    return read(names, home.resolve("programs"), ".scm", size).stream()
        .map(w -> new Workload(w.name, TIMER_IMPORTS + w.source + timer, w.size, w.answer))
        .toList();
  }

  /** The same for the libraries in {@code everyday}, which have no large size. */
  static List<Workload> everyday(List<String> names, Path home, Size size) throws IOException {
    return read(names, home.resolve("everyday"), ".sld", size == Size.LARGE ? Size.NORMAL : size);
  }

  private static List<Workload> read(List<String> names, Path folder, String extension, Size size)
      throws IOException {
    int column = 1 + 2 * size.ordinal();
    Map<String, Workload> all = new LinkedHashMap<>();
    for (String line : Files.readAllLines(folder.resolve("answers.tsv"))) {
      if (!line.startsWith("#")) {
        String[] row = line.split("\t");
        String source = Files.readString(folder.resolve(row[0] + extension));
        all.put(row[0], new Workload(row[0], source, row[column], row[column + 1]));
      }
    }
    for (String name : names) {
      if (!all.containsKey(name)) {
        throw new IllegalArgumentException("the program " + name + " is not among " + all.keySet());
      }
    }
    return all.values().stream().filter(w -> names.isEmpty() || names.contains(w.name)).toList();
  }

  /** The time that a run printed. Throws {@link RunFailure} unless its answer is right. */
  double checkedSeconds(List<String> output) {
    int last = output.size() - 1;
    if (last < 1 || !output.get(last - 1).equals(answer)) {
      throw new RunFailure("wrong answer: expected " + answer + ", but the output is " + output);
    }
    return Double.parseDouble(output.get(last));
  }

  /** The times of the rounds that end the output, each of which must have the right answer. */
  List<Double> checkedRounds(List<String> output, int rounds) {
    return IntStream.range(0, rounds)
        .map(round -> Math.max(0, output.size() - 2 * (rounds - 1 - round)))
        .mapToObj(end -> checkedSeconds(output.subList(0, end)))
        .toList();
  }
}
