package dev.salto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the files below {@code cases} in each mode. See docs/testing.md. */
class CasesTest {
  private static final int CASES_PER_JAVAC_RUN = 12;
  private static final int BATCHES_AHEAD = 2;
  private static final Path FAILURES = Path.of("target", "failed-cases");

  @TempDir static Path scratch;

  private final List<SpecCase> cases = SpecCase.matching(System.getProperty("spec.cases", ""));
  private final List<Mode> modes =
      Mode.named(System.getProperty("spec.modes", "optimized,unoptimized,minimal,evaluated"));
  private final Map<Integer, CompletableFuture<Stream<DynamicTest>>> prepared = new HashMap<>();
  private final Map<SpecCase, Outcome> firstOutcomes = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> cases() {
    assertThat(cases).as("the cases that spec.cases selects").isNotEmpty();
    return IntStream.iterate(0, start -> start < cases.size(), start -> start + CASES_PER_JAVAC_RUN)
        .boxed()
        .flatMap(this::takeBatch);
  }

  /** The cases run one at a time, while later ones are translated and compiled. */
  private Stream<DynamicTest> takeBatch(int start) {
    for (int ahead = 0; ahead <= BATCHES_AHEAD; ahead++) {
      prepared.computeIfAbsent(
          start + ahead * CASES_PER_JAVAC_RUN,
          first ->
              CompletableFuture.supplyAsync(
                  () -> batch(first, Math.min(first + CASES_PER_JAVAC_RUN, cases.size())),
                  task -> new Thread(task).start()));
    }
    return prepared.remove(start).join();
  }

  private Stream<DynamicTest> batch(int start, int end) {
    JavacBatch batch = new JavacBatch();
    List<DynamicTest> tests = new ArrayList<>();
    for (int number = start; number < end; number++) {
      tests.addAll(testsOf(cases.get(number), number, batch));
    }
    batch.compileWaiting();
    return tests.stream();
  }

  private List<DynamicTest> testsOf(SpecCase specCase, int number, JavacBatch batch) {
    List<DynamicTest> tests = new ArrayList<>();
    for (Mode mode : modes) {
      String name = specCase.name() + " " + mode;
      if (mode == Mode.MINIMAL && modes.size() > 1 && !specCase.mentionsCapture()) {
        continue; // Its Java would be that of the optimized mode.
      } else if (mode != Mode.EVALUATED) {
        CaseRun run = CaseRun.translate(specCase, mode, number);
        batch.add(run.translation());
        tests.add(dynamicTest(name, () -> testTranslated(run, batch)));
        if (!run.translation().succeeded()) {
          break; // The other modes would only repeat the messages.
        }
      } else if (specCase.directives("translated-only").isEmpty()) {
        tests.add(dynamicTest(name, () -> assertOutcome(specCase, evaluate(specCase))));
      }
    }
    return tests;
  }

  private void testTranslated(CaseRun run, JavacBatch batch)
      throws IOException, InterruptedException {
    try {
      run.assertMessages();
      if (run.translation().succeeded()) {
        assertOutcome(run.specCase(), run.run(batch, scratch));
      }
    } catch (AssertionError | RuntimeException e) {
      run.saveJava(FAILURES);
      throw e;
    }
  }

  private static Outcome evaluate(SpecCase specCase) throws IOException, InterruptedException {
    if (specCase.words("jvm").isEmpty()) {
      return Outcome.inThisJvm(specCase, EvaluatedProgram.of(specCase.file()));
    }
    List<String> launch = List.of(EvaluatedProgram.class.getName(), specCase.file().toString());
    return Outcome.inNewJvm(specCase, Files.createTempDirectory(scratch, "jvm"), launch);
  }

  private void assertOutcome(SpecCase specCase, Outcome outcome) {
    outcome.assertExpectedBy(specCase);
    Outcome first = firstOutcomes.computeIfAbsent(specCase, unused -> outcome);
    assertThat(outcome.output()).as("the output, against another mode's").isEqualTo(first.output());
  }
}
