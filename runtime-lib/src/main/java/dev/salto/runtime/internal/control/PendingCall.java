package dev.salto.runtime.internal.control;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.Signal;

/** A tail call that was returned instead of made, and the trampoline that makes it. */
public abstract class PendingCall extends Signal implements Method0 {
  /**
   * One budget in this many makes a tail call bounce. It is prime, so that a cycle of calls meets
   * such a budget however much each round takes.
   */
  public static final int RUN_LENGTH = 31;

  protected PendingCall() {}

  /** Makes pending calls until the result is a value, {@code Values} or a {@code Capture}. */
  public static Object settle(int stack, Object first) {
    if (!(first instanceof PendingCall)) {
      return first;
    }
    int budget = restartBudget(stack);
    Object result = first;
    do {
      PendingCall pending = (PendingCall) result;
      result = budget < 0 ? Growth.grow(pending) : pending.call(budget);
    } while (result instanceof PendingCall);
    return result;
  }

  /** The largest budget below {@code stack} that allows a full run of direct tail calls. */
  static int restartBudget(int stack) {
    return stack - Math.floorMod(stack, RUN_LENGTH) - 1;
  }

  static PendingCall of(Method0 method) {
    return new PendingCall() {
      @Override
      public Object call(int stack) {
        return method.call(stack);
      }
    };
  }
}
