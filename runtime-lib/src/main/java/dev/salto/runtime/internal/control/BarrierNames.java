package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import java.lang.StackWalker.StackFrame;

/** Describes barriers, for the error of returning through one twice. */
final class BarrierNames {
  static final String RUNTIME_PACKAGE = Calls.class.getPackageName() + ".";

  static final String HANDLER =
      "a raise that is not continuable; use raise-continuable to return to a raise";
  static final String CLEAN_UP =
      "the clean-up after an exit or an uncaught exception; catch the exception with guard";
  static final String PROGRAM = "the body of a program; call it on that program's own thread";

  private static final String CURE =
      "; translate it with continuations set to full or, if it is Java code, call the continuation"
          + " only until that code returns";

  static final String LOST_ESCAPE =
      "cannot escape to a guard or call/cc that lies beyond a barrier (Java code, or code"
          + " translated without resumption) that has returned or is on another thread"
          + CURE;

  /** A stack walk costs microseconds, so a thread that meets many barriers samples them. */
  private static final int ALWAYS_NAMED = 2048;

  private static final int SAMPLE_INTERVAL = 256;

  private long count;
  private String guess = "";

  static String cannotReturn(String description) {
    return "cannot return through a barrier that has already returned or is on another thread: "
        + description;
  }

  static String ofLibrary(String name) {
    return "the body of the library " + name + "; capture the continuation in a procedure instead";
  }

  /** Describes the nearest method on the stack that is not the runtime's. */
  String ofCaller() {
    if (++count > ALWAYS_NAMED && count % SAMPLE_INTERVAL != 0) {
      return guess;
    }
    String caller =
        StackWalker.getInstance()
                .walk(frames -> frames.filter(BarrierNames::isUserCode).findFirst())
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .orElse("a Java method")
            + CURE;
    guess = "probably " + caller;
    return caller;
  }

  private static boolean isUserCode(StackFrame frame) {
    return !frame.getClassName().startsWith(RUNTIME_PACKAGE);
  }
}
