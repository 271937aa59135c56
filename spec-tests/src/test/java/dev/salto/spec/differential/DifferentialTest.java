package dev.salto.spec.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.translator.Continuations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random programs print the same in Java, optimised, unoptimised or minimal, and the evaluator. */
class DifferentialTest {
  private static final long FIRST_SEED = Long.getLong("differential.seed", 0);
  private static final int PROGRAMS = Integer.getInteger("differential.programs", 100);
  private static final String GUILE = System.getProperty("differential.guile", "");
  private static final boolean SHRINK = !Boolean.getBoolean("differential.whole");

  /** Translating and compiling take most of the time, so only some programs get every setting. */
  private static final int ONE_IN = Integer.getInteger("differential.oneIn", 5);

  private static final int BATCH = 50;
  private static final int MAX_FAILURES = 3;

  @TempDir static Path scratch;

  @Test
  void allWaysAgree() {
    List<String> failures = new CopyOnWriteArrayList<>();
    long end = FIRST_SEED + PROGRAMS;
    LongStream.range(0, (PROGRAMS + BATCH - 1) / BATCH)
        .parallel()
        .map(batch -> FIRST_SEED + batch * BATCH)
        .filter(first -> failures.size() < MAX_FAILURES)
        .forEach(first -> compare(first, Math.min(first + BATCH, end), failures));
    assertThat(failures).isEmpty();
  }

  private static void compare(long first, long end, List<String> failures) {
    Set<Feature> without = features("differential.without");
    if (!GUILE.isEmpty()) {
      // Schemes disagree on mixing them with exact numbers.
      without.addAll(List.of(Feature.FLOATS, Feature.FLOAT_DATA));
    }
    List<Term> batch =
        LongStream.range(first, end)
            .mapToObj(
                seed -> ProgramGenerator.generate(seed, features("differential.with"), without))
            .toList();
    List<Map<String, String>> outputs = run(batch);
    for (int i = 0; i < batch.size() && failures.size() < MAX_FAILURES; i++) {
      assertThat(outputs.get(i).get("evaluator"))
          .as("%s", batch.get(i))
          .doesNotStartWith(Ways.REFUSED);
      if (disagree(outputs.get(i))) {
        Term small = SHRINK ? shrink(batch.get(i), DifferentialTest::fails) : batch.get(i);
        failures.add("seed " + (first + i) + ":\n" + small + run(List.of(small)).get(0));
      }
    }
  }

  private static Set<Feature> features(String property) {
    return Arrays.stream(System.getProperty(property, "").split(","))
        .filter(name -> !name.isEmpty())
        .map(name -> Feature.valueOf(name.toUpperCase(Locale.ROOT)))
        .collect(Collectors.toCollection(HashSet::new));
  }

  @Test
  void shrinkingKeepsOnlyWhatMatters() {
    Predicate<Term> winds = program -> program.toString().contains("(dynamic-wind");
    Term large =
        LongStream.range(0, 100)
            .mapToObj(seed -> ProgramGenerator.generate(seed, Set.of(), Set.of()))
            .filter(winds)
            .findFirst()
            .orElseThrow();
    Term small = shrink(large, winds);
    assertThat(small.toString()).containsOnlyOnce("(dynamic-wind");
    assertThat(small.parts()).filteredOn(part -> !part.parts().isEmpty()).hasSize(1);
  }

  private static Term shrink(Term program, Predicate<Term> stillFails) {
    Optional<Term> smaller = program.simplifications().stream().filter(stillFails).findFirst();
    return smaller.isPresent() ? shrink(smaller.get(), stillFails) : program;
  }

  private static boolean fails(Term program) {
    return !Ways.evaluated(program.toString()).startsWith(Ways.REFUSED)
        && disagree(run(List.of(program)).get(0));
  }

  private static boolean disagree(Map<String, String> outputs) {
    return Set.copyOf(outputs.values()).size() > 1;
  }

  private static List<Map<String, String>> run(List<Term> batch) {
    List<String> programs = batch.stream().map(Term::toString).toList();
    List<String> sample =
        IntStream.range(0, programs.size())
            .filter(i -> i % ONE_IN == 0)
            .mapToObj(programs::get)
            .toList();
    List<String> optimized = Ways.translated(programs, settings -> settings, scratch);
    List<String> unoptimized =
        Ways.translated(sample, settings -> settings.optimize(false), scratch);
    List<String> minimal =
        Ways.translated(
            sample,
            settings -> settings.continuations(Continuations.MINIMAL).interruptible(true),
            scratch);
    List<Map<String, String>> all = new ArrayList<>();
    for (String program : programs) {
      Map<String, String> outputs = new LinkedHashMap<>();
      outputs.put("evaluator", Ways.evaluated(program));
      outputs.put("optimised", optimized.get(all.size()));
      if (all.size() % ONE_IN == 0) {
        outputs.put("unoptimised", unoptimized.get(all.size() / ONE_IN));
        outputs.put("minimal", minimal.get(all.size() / ONE_IN));
      }
      if (!GUILE.isEmpty()) {
        outputs.put("Guile", Ways.guile(GUILE, program));
      }
      all.add(outputs);
    }
    return all;
  }
}
