package dev.salto.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Chez Scheme at its highest safe level. It compiles the whole program before the timer starts. */
record Chez(Bench bench) implements SchemeSystem {
  /** Debian's name for it, and Homebrew's. */
  private static final List<String> COMMANDS = List.of("chezscheme", "chez");

  @Override
  public String name() {
    return "chez";
  }

  @Override
  public Optional<String> obstacle() {
    return command().isPresent()
        ? Optional.empty()
        : Optional.of("none of " + COMMANDS + " is on the PATH (Debian's package is chezscheme)");
  }

  @Override
  public List<String> build(Workload workload, Path directory) throws IOException {
    String body = workload.source().replaceAll("(?m)^\\(import .*\\)$", "");
    Path file = directory.resolve("benchmark.ss");
    Files.writeString(
        file, Files.readString(bench.home().resolve("support/chez-prelude.scm")) + body);
    return List.of(command().orElseThrow(), "--optimize-level", "2", "--program", file.toString());
  }

  private Optional<String> command() {
    return COMMANDS.stream().filter(name -> bench.processes().works(name, "--version")).findFirst();
  }
}
