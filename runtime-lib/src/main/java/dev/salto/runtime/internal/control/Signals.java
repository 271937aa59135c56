package dev.salto.runtime.internal.control;

import dev.salto.runtime.internal.platform.OutOfLine;

/** What a caller does with a result that is not a plain value. */
@SuppressWarnings("serial")
public final class Signals extends OutOfLine {
  private Signals() {}

  public static Object value(Object signal) {
    return ValueCounts.one(Barrier.finish(signal));
  }

  public static Object results(Object signal) {
    return Barrier.finish(signal);
  }

  public static Object valueOrCapture(Object signal) {
    return ValueCounts.one(PendingCall.settle(signal));
  }

  public static Object resultsOrCapture(Object signal) {
    return PendingCall.settle(signal);
  }

  public static Object results(int stack, Object signal) {
    return Barrier.finish(stack, signal);
  }

  public static Object resultsOrCapture(int stack, Object signal) {
    return PendingCall.settle(stack, signal);
  }
}
