package dev.salto.translator.cli;

import dev.salto.runtime.internal.control.SharedProcedures;
import dev.salto.translator.model.diagnostic.Failures;
import java.util.List;

/** The entry point of {@code salto-cli.jar}. */
public final class Main {
  static final int SUCCESS = 0;
  static final int FAULT = 1;
  static final int WRONG_USAGE = 2;

  private Main() {}

  public static void main(String[] args) {
    SharedProcedures.assumeSoleApplication();
    Console console = new Console(System.in, System.out, System.err);
    boolean isRun = args.length > 0 && args[0].equals(RunCommand.NAME);
    System.exit(run(console, isRun ? Shortcuts.in(System.getenv()) : Shortcuts.NONE, args));
  }

  /** Runs a command in this JVM alone, and without the cache. */
  static int run(Console console, String... args) {
    return run(console, Shortcuts.NONE, args);
  }

  static int run(Console console, Shortcuts shortcuts, String... args) {
    try {
      return new Launcher(console, shortcuts, List.of(args)).execute();
    } catch (RuntimeException | Error e) {
      return console.fail(Failures.describe(e));
    }
  }
}
