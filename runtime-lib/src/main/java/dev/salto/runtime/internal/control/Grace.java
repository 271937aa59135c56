package dev.salto.runtime.internal.control;

/**
 * Lets a thunk of {@code dynamic-wind} finish although an interrupt has come, since half a clean-up
 * is worse than a late end. One that goes on for long is stopped all the same.
 */
final class Grace {
  private static final long NANOS = 50_000_000;

  /** A thread that was merely not scheduled has made few checks. */
  private static final int CHECKS = 100;

  private int thunks;
  private int checks;
  private long since;

  void enterThunk() {
    thunks++;
  }

  void leaveThunk() {
    if (--thunks == 0) {
      checks = 0;
    }
  }

  /** Whether a check that has found the thread interrupted should let it go on. */
  boolean spares() {
    if (thunks == 0) {
      return false;
    } else if (checks == 0) {
      since = System.nanoTime();
    }
    checks = Math.min(checks + 1, CHECKS);
    return checks < CHECKS || System.nanoTime() - since < NANOS;
  }
}
