package dev.salto.benchmarks;

import dev.salto.translator.Source;
import dev.salto.translator.Translator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the JMH benchmark in the {@code typed-call} folder, runs it, and prints its figures. */
record TypedCall(Bench bench) {
  private static final String ALLOCATION = ":gc.alloc.rate.norm";

  void print() throws IOException {
    Path directory = bench.freshDirectory("salto", "typed-call");
    List<Path> classPath = new ArrayList<>(List.of(directory));
    Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .forEach(classPath::add);
    build(directory, classPath);
    Map<String, Double> scores = scores(directory, classPath);
    Figures.printHeading(
        "One call from Java, by JMH.",
        List.of("call", "java ns", "salto ns", "difference", "salto bytes"));
    for (String type : List.of("Long", "Double")) {
      double java = score(scores, "java" + type);
      double salto = score(scores, "salto" + type);
      Figures.printRow(type, java, salto, salto - java, score(scores, "salto" + type + ALLOCATION));
    }
  }

  private void build(Path directory, List<Path> classPath) throws IOException {
    Path folder = bench.home().resolve("typed-call");
    List<Path> files =
        new ArrayList<>(
            Salto.write(new Translator().translate(Source.directory(folder)), directory));
    files.add(folder.resolve("calls/CallBenchmark.java"));
    List<String> options =
        List.of(
            "-processor",
            "org.openjdk.jmh.generators.BenchmarkProcessor",
            "-cp",
            Bench.joined(classPath));
    Salto.compile(files, directory, options);
  }

  /** JMH's scores, by the name of the method and of the secondary figure. */
  private Map<String, Double> scores(Path directory, List<Path> classPath) throws IOException {
    Path results = directory.resolve("results.csv");
    List<String> command = new ArrayList<>(bench.java(classPath, "org.openjdk.jmh.Main"));
    command.add(1, "-Duser.language=en"); // For decimal points in the results.
    String iteration = bench.small() ? "50ms" : "1s";
    command.addAll(List.of("-f", "1", "-wi", "3", "-i", "5", "-w", iteration, "-r", iteration));
    command.addAll(
        List.of("-foe", "true", "-prof", "gc", "-rf", "csv", "-rff", results.toString()));
    bench.processes().run(command, "");
    Map<String, Double> scores = new HashMap<>();
    for (String line : Files.readAllLines(results).stream().skip(1).toList()) {
      String[] cells = line.replace("\"", "").split(",");
      scores.put(cells[0].replace("calls.CallBenchmark.", ""), Double.parseDouble(cells[4]));
    }
    return scores;
  }

  private static double score(Map<String, Double> scores, String name) {
    Double score = scores.get(name);
    if (score == null) {
      throw new RunFailure("JMH gave no score for " + name);
    }
    return score;
  }
}
