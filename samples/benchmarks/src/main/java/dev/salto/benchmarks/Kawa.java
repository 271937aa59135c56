package dev.salto.benchmarks;

import dev.salto.translator.build.CodeLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Kawa, compiling to class files ahead of the run. */
record Kawa(Bench bench, boolean fullTailCalls) implements SchemeSystem {
  private static final String COMPILER = "kawa.repl";
  private static final String MAIN_CLASS = "Benchmark";

  @Override
  public String name() {
    return fullTailCalls ? "kawa-tailcalls" : "kawa";
  }

  @Override
  public Optional<String> obstacle() {
    return jar().isPresent() ? Optional.empty() : Optional.of("Kawa is not on the class path");
  }

  @Override
  public List<String> build(Workload workload, Path directory) throws IOException {
    Path jar = jar().orElseThrow();
    Path file = Files.writeString(directory.resolve("benchmark.scm"), workload.source());
    List<String> compile = new ArrayList<>(bench.java(List.of(jar), COMPILER));
    compile.addAll(List.of("--r7rs", fullTailCalls ? "--full-tailcalls" : "--no-full-tailcalls"));
    compile.addAll(List.of("-d", directory.toString(), "--main", "-T", MAIN_CLASS));
    compile.addAll(List.of("-C", file.toString()));
    bench.processes().run(compile, "");
    return bench.java(List.of(directory, jar), MAIN_CLASS);
  }

  static Optional<Path> jar() {
    try {
      return Optional.of(
          CodeLocation.of(Class.forName(COMPILER, false, Kawa.class.getClassLoader())));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
