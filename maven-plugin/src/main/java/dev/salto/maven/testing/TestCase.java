package dev.salto.maven.testing;

import java.util.List;
import java.util.Locale;

/**
 * The result of one test.
 *
 * @param details why it failed or was skipped; its first line stands for it in a list
 */
public record TestCase(String name, Outcome outcome, double seconds, String details) {
  /** The outcomes that Surefire's reports tell apart. */
  public enum Outcome {
    PASSED,
    FAILED,
    ERROR,
    SKIPPED
  }

  public boolean isBad() {
    return outcome == Outcome.FAILED || outcome == Outcome.ERROR;
  }

  public static long count(List<TestCase> cases, Outcome outcome) {
    return cases.stream().filter(each -> each.outcome == outcome).count();
  }

  /** The line that Surefire would print. */
  public static String summary(List<TestCase> cases) {
    return String.format(
        Locale.ROOT,
        "Tests run: %d, Failures: %d, Errors: %d, Skipped: %d",
        cases.size(),
        count(cases, Outcome.FAILED),
        count(cases, Outcome.ERROR),
        count(cases, Outcome.SKIPPED));
  }
}
