package dev.salto.maven.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.salto.maven.testing.TestCase.Outcome;
import dev.salto.runtime.Literals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What one test program did.
 *
 * @param output all that it printed
 */
public record SuiteResult(String program, List<TestCase> cases, String output, double seconds) {

  /**
   * Reads what the reporter wrote. The program as a whole counts as one more test if it ended badly
   * for a reason of its own, or if it has no other.
   *
   * @param status its exit status; none if it was stopped for taking too long
   */
  public static SuiteResult read(
      String program, Path results, Path outputFile, OptionalInt status, double seconds)
      throws IOException {
    String output = new String(Files.readAllBytes(outputFile), UTF_8);
    String text = new String(Files.readAllBytes(results), UTF_8);
    // A program that was stopped may have left half a line.
    List<TestCase> cases =
        new ArrayList<>(
            text.substring(0, text.lastIndexOf('\n') + 1).lines().map(SuiteResult::parse).toList());

    if (status.isEmpty()) {
      cases.add(new TestCase(program, Outcome.ERROR, seconds, "stopped by testTimeout"));
    } else if (isUnexplained(status.getAsInt(), cases)) {
      String details = "exited with status " + status.getAsInt();
      cases.add(new TestCase(program, Outcome.ERROR, seconds, details));
    } else if (cases.isEmpty()) {
      cases.add(new TestCase(program, Outcome.PASSED, seconds, ""));
    }
    return new SuiteResult(program, cases, output, seconds);
  }

  /** Portable test programs end with {@code (exit 1)} after a failure, which is no second fault. */
  private static boolean isUnexplained(int status, List<TestCase> cases) {
    return status != 0 && (status != 1 || cases.stream().noneMatch(TestCase::isBad));
  }

  private static TestCase parse(String line) {
    Object[] fields = (Object[]) Literals.datum(line);
    return new TestCase(
        fields[1].toString(),
        Outcome.valueOf(fields[0].toString()),
        (Double) fields[2],
        fields[3].toString());
  }
}
