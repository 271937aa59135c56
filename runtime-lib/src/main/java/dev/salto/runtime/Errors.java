package dev.salto.runtime;

import dev.salto.runtime.internal.control.Condition;
import dev.salto.runtime.internal.control.Condition.Kind;
import dev.salto.runtime.internal.control.Failures;
import dev.salto.runtime.internal.control.Raising;

/**
 * Signals the errors of primitives and generated code. Each method runs the current exception
 * handler first, and returns the exception that the caller must then throw.
 */
public final class Errors {
  private Errors() {}

  /** An argument is not what {@code expected} describes, such as "a pair". */
  public static RuntimeException wrongType(String who, String expected, Object value) {
    return assertion(who, "not " + expected, value);
  }

  /** {@code index} is not a valid index of {@code container}. */
  public static RuntimeException outOfRange(String who, Object index, Object container) {
    return assertion(who, "index out of range", index, container);
  }

  /** A procedure was given another number of arguments than {@code expected}. */
  public static RuntimeException wrongArgumentCount(
      String name, String expected, Object[] arguments) {
    String noun = expected.equals("1") || expected.endsWith("least 1") ? "argument" : "arguments";
    String message = "expects " + expected + " " + noun + " but got " + arguments.length;
    return assertion(name, message, arguments);
  }

  /** The program broke a rule of the language. {@code who} is empty if no procedure is at fault. */
  public static RuntimeException assertion(String who, String message, Object... irritants) {
    return signal(Kind.ASSERTION, who, message, irritants);
  }

  /** The program is valid but exceeds a limit of this implementation. */
  public static RuntimeException restriction(String who, String message, Object... irritants) {
    return signal(Kind.RESTRICTION, who, message, irritants);
  }

  /** An error that satisfies {@code file-error?}. */
  public static RuntimeException fileError(String who, String message, Object... irritants) {
    return signal(Kind.FILE, who, message, irritants);
  }

  /** An error that satisfies {@code read-error?}. */
  public static RuntimeException readError(String who, String message, Object... irritants) {
    return signal(Kind.READ, who, message, irritants);
  }

  /**
   * Raises an exception that Java code threw. Unless a handler escapes, that very exception goes on
   * its way, even if it is a checked one.
   */
  public static RuntimeException javaException(Throwable thrown) {
    return Failures.fromJava(thrown);
  }

  private static RuntimeException signal(
      Kind kind, String who, String message, Object[] irritants) {
    return Raising.raise(Condition.of(kind, who, message, irritants));
  }
}
