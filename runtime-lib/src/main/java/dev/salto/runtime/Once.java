package dev.salto.runtime;

/** Detects a second return to the initialiser of a {@code letrec} variable or a definition. */
public final class Once {
  private boolean passed;

  /** A check that has not been passed. */
  public Once() {}

  /** Signals an assertion violation unless this is the first call. */
  public void pass() {
    if (passed) {
      throw Errors.assertion("", "a continuation returned twice to a variable's initialiser");
    }
    passed = true;
  }
}
