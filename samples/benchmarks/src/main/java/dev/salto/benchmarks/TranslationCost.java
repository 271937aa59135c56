package dev.salto.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What the translator itself costs, from a cold start of the command line. */
record TranslationCost(Bench bench) {
  private static final int GROWTH = 10;
  private static final String HEAP_LIMIT = "-Xmx2g";

  void printAgainstJavac() throws IOException {
    Figures.printHeading(
        "Seconds to translate " + lines() + " lines, and for javac to compile the result.",
        List.of("module", "salto", "javac", "salto/javac"));
    for (LargeModule module : LargeModule.values()) {
      Path sources = sources(module, lines());
      List<Double> translating = new ArrayList<>();
      List<Double> compiling = new ArrayList<>();
      for (int run = 0; run < bench.runs(); run++) {
        Path output = bench.freshDirectory("translation", "java");
        translating.add(bench.processes().run(translate(bench, sources, output), "").seconds());
        compiling.add(bench.processes().run(javac(output), "").seconds());
      }
      double salto = Figures.median(translating);
      double javac = Figures.median(compiling);
      Figures.printRow(module.label, salto, javac, salto / javac);
    }
  }

  void printGrowth() throws IOException {
    if (!PeakMemory.isAvailable(bench, "growth")) {
      return;
    }
    int many = lines() * GROWTH;
    Figures.printHeading(
        "Seconds and peak resident megabytes to translate, with " + HEAP_LIMIT + ".",
        List.of("module", lines() + " lines", many + " lines", "growth"));
    for (LargeModule module : LargeModule.values()) {
      List<PeakMemory> small = translations(module, lines());
      List<PeakMemory> large = translations(module, many);
      printGrowth(module.label + ", s", small, large, PeakMemory::seconds);
      printGrowth(module.label + ", MB", small, large, PeakMemory::megabytes);
    }
  }

  private static void printGrowth(
      String label,
      List<PeakMemory> small,
      List<PeakMemory> large,
      ToDoubleFunction<PeakMemory> figure) {
    double before = Figures.median(small.stream().map(figure::applyAsDouble).toList());
    double after = Figures.median(large.stream().map(figure::applyAsDouble).toList());
    Figures.printRow(label, before, after, after / before);
  }

  private List<PeakMemory> translations(LargeModule module, int lines) throws IOException {
    Path sources = sources(module, lines);
    List<PeakMemory> runs = new ArrayList<>();
    for (int run = 0; run < bench.runs(); run++) {
      Path output = bench.freshDirectory("translation", "java");
      runs.add(
          PeakMemory.of(bench, translate(bench.withJvmOption(HEAP_LIMIT), sources, output), ""));
    }
    return runs;
  }

  private int lines() {
    return bench.small() ? 500 : 10_000;
  }

  private Path sources(LargeModule module, int lines) throws IOException {
    Path directory =
        bench.freshDirectory("translation", module.label.replace(' ', '-') + "-" + lines);
    module.write(bench.home(), lines, directory);
    return directory;
  }

  private static List<String> translate(Bench bench, Path sources, Path output) {
    return bench.salto("translate", "-d", output.toString(), sources.toString());
  }

  private List<String> javac(Path sources) throws IOException {
    Path classes = bench.freshDirectory("translation", "classes");
    List<String> command = new ArrayList<>(List.of(bench.tool("javac"), "-proc:none"));
    command.addAll(List.of("-cp", Salto.RUNTIME.toString(), "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files
          .map(Path::toString)
          .filter(name -> name.endsWith(".java"))
          .sorted()
          .forEach(command::add);
    }
    return command;
  }
}
