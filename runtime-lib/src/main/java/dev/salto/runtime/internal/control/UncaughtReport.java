package dev.salto.runtime.internal.control;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Tells the user of a program about the exception that ended it. */
public final class UncaughtReport {
  private UncaughtReport() {}

  public static void print(Throwable failure, PrintStream err) {
    Object raised = Failures.asRaised(failure);
    String text = "error: " + Condition.describe(raised == null ? failure : raised) + "\n";
    err.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    err.flush();
  }
}
