package dev.salto.runtime.internal.control;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.Signal;

/** A tail call that was returned instead of made, and the trampoline that makes it, once. */
public abstract class PendingCall extends Signal implements Method0 {
  /**
   * One budget in this many makes a tail call bounce. It is prime, so that a cycle of calls meets
   * such a budget however much each round takes.
   */
  public static final int RUN_LENGTH = 31;

  /**
   * A cycle of known procedures is not tested at every call, so this many budgets in a row bounce.
   */
  public static final int WINDOW = 4;

  /** The budget of a signal that tells nothing about the stack of whoever receives it. */
  public static final int UNKNOWN = Integer.MIN_VALUE;

  /** Times this, modulo 2^32, the multiples of {@link #RUN_LENGTH} become the smallest numbers. */
  private static final int INVERSE = 0xbdef7bdf;

  private static final int LAST_MULTIPLE = (int) (0xffffffffL / RUN_LENGTH) + Integer.MIN_VALUE;

  /** What the trampoline's own frames take from a budget. */
  private static final int OWN_FRAMES = 2;

  /** The budget of the tail caller, and so no more than that of any frame that gets this back. */
  int budget;

  protected PendingCall(int budget) {
    this.budget = budget;
  }

  /**
   * Whether {@code stack % RUN_LENGTH > 0}, without a division, which costs much until it is
   * optimised.
   */
  public static boolean mayRunOn(int stack) {
    return stack > 0 && stack * INVERSE + Integer.MIN_VALUE > LAST_MULTIPLE;
  }

  /** Like {@link #settle(int, Object)}, for a caller that leaves the budget to the pending call. */
  public static Object settle(Object first) {
    if (!(first instanceof PendingCall pending)) {
      return first;
    }
    int stack = pending.budget;
    if (stack == UNKNOWN) {
      return Growth.onLoan(pending);
    }
    // A call that bounced only to drop its callers keeps its budget, or recursion through it would
    // be shallow.
    boolean early = stack % RUN_LENGTH >= WINDOW;
    return settle(stack, early ? pending.call(stack - OWN_FRAMES) : pending);
  }

  /** Makes pending calls until the result is a value, {@code Values} or a {@code Capture}. */
  public static Object settle(int stack, Object first) {
    if (!(first instanceof PendingCall)) {
      return first;
    }
    int budget = restartBudget(stack);
    Object result = first;
    do {
      PendingCall pending = (PendingCall) result;
      result = pending.mayStart(budget) ? pending.call(budget) : Growth.grow(pending);
    } while (result instanceof PendingCall);
    return result;
  }

  /** Makes this call, which another pending call has carried here, and those that it leads to. */
  final Object settleCarried(int stack) {
    return settle(stack, mayStart(stack - 1) ? call(stack - 1) : Growth.grow(this));
  }

  /** Looks for an interrupt, and tells whether {@code stack} will do for this call. */
  final boolean mayStart(int stack) {
    if (this instanceof Carrier) {
      return true;
    }
    Interruptible.poll();
    return stack >= 0;
  }

  /** The largest budget below {@code stack} that allows a full run of direct tail calls. */
  static int restartBudget(int stack) {
    return stack - Math.floorMod(stack, RUN_LENGTH) - 1;
  }

  static PendingCall of(Method0 method) {
    return new PendingCall(UNKNOWN) {
      @Override
      public Object call(int stack) {
        return method.call(stack);
      }
    };
  }
}
