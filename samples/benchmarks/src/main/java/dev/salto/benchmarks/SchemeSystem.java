package dev.salto.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An implementation of Scheme, with fixed options. */
interface SchemeSystem {
  String name();

  /** Why the system cannot be used on this machine, if it cannot. */
  Optional<String> obstacle();

  /** Compiles a program in an empty directory, and gives the command that runs it. */
  List<String> build(Workload workload, Path directory) throws IOException;

  /** The named systems, less those that are absent, for which it prints a message. */
  static List<SchemeSystem> installed(List<String> names, Bench bench) {
    List<SchemeSystem> systems = new ArrayList<>();
    for (String name : names) {
      SchemeSystem system = named(name, bench);
      system
          .obstacle()
          .ifPresentOrElse(
              reason -> System.out.println("Skipping " + name + ": " + reason),
              () -> systems.add(system));
    }
    return systems;
  }

  private static SchemeSystem named(String name, Bench bench) {
    List<SchemeSystem> all =
        List.of(
            new Salto(bench, true),
            new Salto(bench, false),
            new Kawa(bench, false),
            new Kawa(bench, true),
            new Chez(bench));
    List<String> names = all.stream().map(SchemeSystem::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException("the system " + name + " is not among " + names);
    }
    return all.get(names.indexOf(name));
  }
}
