package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.Signal;
import org.jspecify.annotations.Nullable;

/**
 * A continuation that is still on the Java stack, and so costs no capture. If a capture passes
 * through it, it becomes the continuation made of the frames beneath.
 */
public final class Escape extends Destination {
  /** Nested deeper than this, one escape in so many is a capture, which frees a loop's frames. */
  private static final int NESTING = 64;

  /** Multiples of it scatter evenly, so that no loop's period can dodge the captures. */
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  private @Nullable Context openIn;
  private @Nullable Continuation captured;

  Escape(Context context) {
    super(context.dynamic);
  }

  public static Object callWithEscape(int stack, Procedure receiver) {
    Context context = Context.current();
    return context.openEscapes >= NESTING && isTurnToCapture(context)
        ? new Suspension(stack, receiver)
        : new Escape(context).run(stack - 1, context, null, receiver);
  }

  private static boolean isTurnToCapture(Context context) {
    return Integer.toUnsignedLong(++context.nestedEscapes * GOLDEN_RATIO) < (1L << 32) / NESTING;
  }

  private final class Reopen extends Carrier {
    Reopen(int budget, PendingCall carried) {
      super(budget, carried);
    }

    @Override
    public Object call(int stack) {
      return run(stack - 1, Context.current(), null, carried);
    }
  }

  /**
   * Runs code that may use this escape. The result may be any signal.
   *
   * @param code a thunk to call in {@code inner}; without that, a receiver to call with the escape,
   *     or the tail call that either gave, as in {@link Extents#call}
   */
  Object run(int stack, Context context, @Nullable Dynamic inner, Object code) {
    Object results;
    openIn = context;
    context.openEscapes++;
    try {
      if (inner != null) {
        results = Extents.call(stack - 1, context, inner, code);
      } else if (code instanceof PendingCall pending) {
        results = pending.settleCarried(stack);
      } else {
        results = Calls.callee(stack, code).call(stack - 1, this);
      }
    } catch (Transfer.Unwind unwind) {
      if (unwind.jump.destination != this && !unwind.jump.keepsEscapes) {
        throw unwind;
      }
      results = unwind.jump;
    } finally {
      context.openEscapes--;
      openIn = null;
    }
    return results instanceof Signal signal ? pass(stack, signal) : results;
  }

  private Object pass(int stack, Signal signal) {
    if (signal instanceof PendingCall pending) {
      return new Reopen(stack, pending);
    } else if (signal instanceof Suspension suspension) {
      suspension.pass(this);
    } else if (signal instanceof Jump jump && jump.keepsEscapes) {
      return pass(stack, jump.afterCapture(stack));
    } else if (signal instanceof Jump jump && jump.destination == this) {
      if (jump.results instanceof PendingCall clause) {
        clause.budget = stack; // It may come from another stack.
      }
      return jump.results;
    }
    return signal;
  }

  void become(Continuation continuation) {
    captured = continuation;
  }

  @Override
  Object deliver(int stack, Object results) {
    if (captured != null) {
      return captured.deliver(stack, results);
    }
    Context context = Context.current();
    if (openIn != context) {
      throw Errors.restriction("continuation", context.barrierNames.lostEscape(openIn != null));
    }
    return jump(stack, context, results);
  }
}
