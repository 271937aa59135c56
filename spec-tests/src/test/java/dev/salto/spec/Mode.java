package dev.salto.spec;

import dev.salto.translator.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A way of running a case. All must give the same outcome. */
enum Mode {
  OPTIMIZED,
  UNOPTIMIZED,
  /** Optimised, with resumption code whether or not the case needs it. */
  RESUMABLE,
  /** By the evaluator, with no Java. */
  EVALUATED;

  /** The modes in a list of names with commas. */
  static List<Mode> named(String names) {
    return Arrays.stream(names.split(","))
        .map(name -> valueOf(name.toUpperCase(Locale.ROOT)))
        .sorted()
        .toList();
  }

  Settings settings(SpecCase specCase, String basePackage) {
    return Settings.builder()
        .searchPath(List.of(SpecCase.SUPPORT))
        .basePackage(basePackage)
        .optimize(this != UNOPTIMIZED)
        .fullContinuations(this == RESUMABLE || specCase.words("continuations").contains("full"))
        .build();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
