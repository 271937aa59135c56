package dev.salto.runtime;

import dev.salto.runtime.internal.control.ProgramRun;
import java.io.InputStream;
import java.io.PrintStream;

/** Runs a translated program. */
public final class Program {
  private Program() {}

  /** Runs {@code body} on the standard streams, and ends the JVM if it fails or calls exit. */
  public static void main(String name, String[] args, Library.Body body) {
    ProgramRun run = new ProgramRun(name, args, body, System.in, System.out, System.err);
    int status = run.execute();
    if (!run.endedNormally()) {
      System.exit(status);
    }
  }

  /**
   * Runs {@code body} on a thread with a large stack, and flushes its ports.
   *
   * @return 0, what {@code exit} was given, or 70 after an uncaught error was reported on {@code
   *     err}
   */
  public static int run(
      String name,
      String[] args,
      Library.Body body,
      InputStream in,
      PrintStream out,
      PrintStream err) {
    return new ProgramRun(name, args, body, in, out, err).execute();
  }
}
