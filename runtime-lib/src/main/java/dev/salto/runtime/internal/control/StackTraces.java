package dev.salto.runtime.internal.control;

import dev.salto.runtime.SchemeException;
import java.util.Arrays;

/** Makes an exception's stack trace read as if all segments were one stack. */
final class StackTraces {
  /** Each segment adds its innermost frames; past this length the newest replaces the last. */
  private static final int KEPT = 3072;

  private StackTraces() {}

  /** Replaces the frames beneath the work of a handoff by those of the thread that waited. */
  static void join(Throwable failure) {
    if (failure instanceof SchemeException && SchemeTraces.extend(failure)) {
      return;
    }
    StackTraceElement[] inner = failure.getStackTrace();
    if (inner.length == 0) {
      return;
    }
    int kept = 0;
    while (kept < Math.min(inner.length, KEPT) && !isHandoff(inner[kept])) {
      kept++;
    }
    StackTraceElement[] outer = new Throwable().getStackTrace();
    int skipped = 1;
    while (skipped < outer.length && isHandoff(outer[skipped])) {
      skipped++;
    }
    StackTraceElement[] joined = Arrays.copyOf(inner, kept + outer.length - skipped);
    System.arraycopy(outer, skipped, joined, kept, outer.length - skipped);
    failure.setStackTrace(joined);
  }

  private static boolean isHandoff(StackTraceElement frame) {
    return frame.getClassName().equals(Handoff.class.getName());
  }
}
