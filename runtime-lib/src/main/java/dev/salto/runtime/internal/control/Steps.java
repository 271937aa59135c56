package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Capture;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Frame;
import dev.salto.runtime.Procedure;

/** Non-tail calls for resumable primitives. Each may give a {@link Capture} to pass on. */
public final class Steps {
  /**
   * A loop over data that may grow returns to the trampoline after so many rounds, which frees the
   * frames that hold where it began.
   */
  public static final int ROUNDS = 256;

  private Steps() {}

  public static Procedure procedure(String who, Object value) {
    if (value instanceof Procedure procedure) {
      return procedure;
    }
    throw Errors.wrongType(who, "a procedure", value);
  }

  public static Object value(int stack, Procedure procedure, Object argument) {
    Interruptible.poll();
    return Calls.valueOrCapture(stack, Calls.callee(stack, procedure).call(stack - 1, argument));
  }

  public static Object value(int stack, Procedure procedure, Object first, Object second) {
    Interruptible.poll();
    return Calls.valueOrCapture(
        stack, Calls.callee(stack, procedure).call(stack - 1, first, second));
  }

  public static Object results(int stack, Procedure thunk) {
    Interruptible.poll();
    return Calls.resultsOrCapture(stack, Calls.callee(stack, thunk).call(stack - 1));
  }

  public static Object results(int stack, Procedure procedure, Object argument) {
    Interruptible.poll();
    return Calls.resultsOrCapture(stack, Calls.callee(stack, procedure).call(stack - 1, argument));
  }

  public static Object resultsOfApply(int stack, Procedure procedure, Object[] arguments) {
    Interruptible.poll();
    return Calls.resultsOrCapture(
        stack, Calls.callee(stack, procedure).apply(stack - 1, arguments));
  }

  /**
   * Runs {@code rest} on the results of a step, now or when they come. A pending call goes to the
   * trampoline first, which frees the frames that hold the procedure that made it.
   */
  public static Object then(int stack, Object results, Frame rest) {
    if (results instanceof PendingCall pending) {
      return new Then(stack, pending, rest);
    }
    return results instanceof Capture capture
        ? capture.saveForResults(rest)
        : rest.resume(stack - 1, results);
  }

  private static final class Then extends Carrier {
    private final Frame rest;

    Then(int budget, PendingCall carried, Frame rest) {
      super(budget, carried);
      this.rest = rest;
    }

    @Override
    public Object call(int stack) {
      return then(stack, carried.settleCarried(stack - 1), rest);
    }
  }
}
