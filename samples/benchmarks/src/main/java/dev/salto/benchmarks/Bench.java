package dev.salto.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What all measurements share: where they build, and how they start a JVM. */
record Bench(
    Path home, Path jdk, List<String> jvmOptions, int runs, Processes processes, Size size) {

  Bench {
    if (!Files.isDirectory(jdk.resolve("bin"))) {
      throw new IllegalArgumentException(jdk + " is not a JDK: it has no bin folder");
    }
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be at least 1");
    }
  }

  boolean small() {
    return size == Size.SMALL;
  }

  Bench withRuns(int count) {
    return new Bench(home, jdk, jvmOptions, count, processes, size);
  }

  /** The option goes first, so that the user's own overrides it. */
  Bench withJvmOption(String option) {
    List<String> options = Stream.concat(Stream.of(option), jvmOptions.stream()).toList();
    return new Bench(home, jdk, options, runs, processes, size);
  }

  String describe() throws IOException {
    String version = processes.run(List.of(tool("java"), "--version"), "").lines().get(0);
    int cores = Runtime.getRuntime().availableProcessors();
    String options = jvmOptions.isEmpty() ? "no JVM options" : String.join(" ", jvmOptions);
    return version + ", " + options + ", " + cores + " cores, median of " + runs;
  }

  /** An empty folder below {@code target/work}. */
  Path freshDirectory(String group, String name) throws IOException {
    Path directory = home.resolve(Path.of("target", "work", group, name)).toAbsolutePath();
    if (Files.exists(directory)) {
      try (Stream<Path> paths = Files.walk(directory)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    return Files.createDirectories(directory);
  }

  String tool(String name) {
    return jdk.resolve("bin").resolve(name).toString();
  }

  /** The command that runs a class. */
  List<String> java(List<Path> classPath, String mainClass) {
    List<String> command = new ArrayList<>(List.of(tool("java")));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", joined(classPath), mainClass));
    return command;
  }

  /** The command that runs a jar. */
  List<String> jar(Path jar) {
    List<String> command = new ArrayList<>(List.of(tool("java")));
    command.addAll(jvmOptions);
    command.addAll(List.of("-jar", jar.toString()));
    return command;
  }

  /** The command that runs Salto's command line. */
  List<String> salto(String... arguments) {
    List<String> command = jar(home.resolve("../../translator-core/target/salto-cli.jar"));
    command.addAll(List.of(arguments));
    return command;
  }

  static String joined(List<Path> classPath) {
    return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
