package dev.salto.benchmarks;

import dev.salto.benchmarks.twins.Rounds;
import dev.salto.translator.Source;
import dev.salto.translator.Translator;
import dev.salto.translator.build.CodeLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Times the libraries in the {@code everyday} folder, beside their Java twins and Chez Scheme. */
record Everyday(Bench bench) {
  private static final Path TWINS = CodeLocation.of(Rounds.class);

  private interface Builder {
    List<String> build(Workload workload, Path directory) throws IOException;
  }

  /** A system that is known to be installed, with another way to build for it. */
  private record InRounds(String name, Builder builder) implements SchemeSystem {
    @Override
    public Optional<String> obstacle() {
      return Optional.empty();
    }

    @Override
    public List<String> build(Workload workload, Path directory) throws IOException {
      return builder.build(workload, directory);
    }
  }

  /** Returns whether Salto and the twins gave every answer. */
  boolean print(List<String> systemNames, List<String> programNames) throws IOException {
    List<SchemeSystem> systems = new ArrayList<>();
    for (SchemeSystem system : SchemeSystem.installed(systemNames, bench)) {
      if (system instanceof Salto salto) {
        systems.add(new InRounds(salto.name(), (workload, in) -> library(salto, workload, in)));
      } else if (system instanceof Chez chez) {
        systems.add(new InRounds(chez.name(), (workload, in) -> chez.build(script(workload), in)));
      }
    }
    systems.add(
        new InRounds("java", (workload, in) -> rounds(List.of(TWINS), twin(workload), workload)));
    return new SystemComparison(bench, systems)
        .print(
            List.of(
                "Everyday programs, warm: seconds for the best round.",
                "Everyday programs, cold: seconds for the first round."),
            Workload.everyday(programNames, bench.home(), bench.size()),
            this::warmAndCold);
  }

  static String facade(Workload workload) {
    return "everyday." + className(workload);
  }

  static String twin(Workload workload) {
    return Rounds.class.getPackageName() + "." + className(workload);
  }

  private static String className(Workload workload) {
    return Arrays.stream(workload.name().split("-"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }

  private List<String> library(Salto salto, Workload workload, Path directory) throws IOException {
    Source source = Source.text("everyday/" + workload.name() + ".sld", workload.source());
    Salto.compile(
        Salto.write(new Translator(salto.settings()).translate(List.of(source)), directory),
        directory,
        List.of("-proc:none", "-cp", Salto.RUNTIME.toString()));
    return rounds(List.of(directory, Salto.RUNTIME, TWINS), facade(workload), workload);
  }

  private List<String> rounds(List<Path> classPath, String className, Workload workload) {
    List<String> command = new ArrayList<>(bench.java(classPath, Rounds.class.getName()));
    command.addAll(List.of(className, workload.size()));
    return command;
  }

  /** The library as a program for Chez Scheme, which reads the size again for each round. */
  private Workload script(Workload workload) throws IOException {
    Path support = bench.home().resolve("support");
    String source =
        "(let ()\n"
            + Files.readString(support.resolve("chez-libraries.scm"))
            + workload.source()
            + Files.readString(support.resolve("timer.scm")).repeat(Rounds.COUNT)
            + ")";
    return new Workload(workload.name(), source, workload.size(), workload.answer());
  }

  private List<Double> warmAndCold(List<String> command, Workload workload) throws IOException {
    String input = (workload.size() + "\n").repeat(Rounds.COUNT);
    List<Double> seconds =
        workload.checkedRounds(bench.processes().run(command, input).lines(), Rounds.COUNT);
    return List.of(Collections.min(seconds), seconds.get(0));
  }
}
