package dev.salto.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A one-line script from process start to exit, by {@code salto run} and by Kawa. */
record ScriptStart(Bench bench) {
  private static final int SCRIPTS_PER_RUN = 3;

  /** The second new script in a cache makes its class-data archive. */
  private static final int SCRIPTS_BEFORE = 2;

  private record Script(Path file, String answer) {}

  void print() throws IOException {
    Optional<Path> kawaJar = Kawa.jar();
    if (kawaJar.isEmpty()) {
      System.out.println("\nSkipping script: Kawa is not on the class path.");
      return;
    }
    Path scripts = bench.freshDirectory("script", "sources");
    Path cache = bench.freshDirectory("script", "cache");
    List<Double> kawa = new ArrayList<>();
    List<Double> unseen = new ArrayList<>();
    List<Double> unchanged = new ArrayList<>();
    List<Double> emptyCache = new ArrayList<>();
    for (int i = 0; i < SCRIPTS_BEFORE; i++) {
      salto(write(scripts, "before-" + i), cache);
    }
    for (int i = 0; i < bench.runs() * SCRIPTS_PER_RUN; i++) {
      Script script = write(scripts, "script-" + i);
      kawa.add(milliseconds(bench.jar(kawaJar.get()), script, Map.of()));
      unseen.add(salto(script, cache));
      unchanged.add(salto(script, cache));
      emptyCache.add(salto(script, bench.freshDirectory("script", "empty-cache")));
    }
    Figures.printHeading(
        "Milliseconds to run a one-line script from its source.",
        List.of("script", "salto", "kawa", "salto/kawa"));
    printRow("never seen", unseen, kawa);
    printRow("again, unchanged", unchanged, kawa);
    printRow("with an empty cache", emptyCache, kawa);
  }

  private static void printRow(String label, List<Double> salto, List<Double> kawa) {
    double own = Figures.median(salto);
    double peer = Figures.median(kawa);
    Figures.printRow(label, own, peer, own / peer);
  }

  private static Script write(Path directory, String name) throws IOException {
    String answer = "Hello from " + name;
    String source = "(display \"" + answer + "\") (newline)\n";
    return new Script(Files.writeString(directory.resolve(name + ".scm"), source), answer);
  }

  private double salto(Script script, Path cache) throws IOException {
    return milliseconds(
        bench.salto("run"),
        script,
        Map.of("SALTO_CACHE", "on", "SALTO_CACHE_DIR", cache.toString()));
  }

  private double milliseconds(List<String> start, Script script, Map<String, String> environment)
      throws IOException {
    List<String> command = new ArrayList<>(start);
    command.add(script.file().toString());
    Processes.Finished finished = bench.processes().run(command, "", environment);
    if (!finished.lines().contains(script.answer())) {
      throw new RunFailure("wrong output: " + finished.lines());
    }
    return finished.seconds() * 1000;
  }
}
