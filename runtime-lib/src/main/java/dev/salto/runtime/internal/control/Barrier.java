package dev.salto.runtime.internal.control;

import dev.salto.runtime.Capture;
import dev.salto.runtime.Errors;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Java frame that a capture cannot pass. The captured frames run from here one at a time, so the
 * next capture only has to unwind what was called since.
 */
public final class Barrier {
  /** A captured frame counts as two calls towards the depth limit. */
  private static final long MAX_FRAMES = Growth.MAX_DEPTH / 2;

  private final String description;
  private @Nullable Context openIn;

  /** The call that last left this barrier's own frames for those of another. */
  private @Nullable Continuation origin;

  /** What to start from. As a parameter, it would keep its frames alive after they had run. */
  private @Nullable Capture next;

  private Barrier(String description) {
    this.description = description;
  }

  /** Runs a signal to a value or {@code Values}, for a caller that cannot be resumed. */
  public static Object finish(int stack, Object signal) {
    return finish(stack, signal, null);
  }

  /** The same with the budget that the signal carries. */
  public static Object finish(Object signal) {
    return finishCalls(unlessJump(signal));
  }

  private static Object finishCalls(Object signal) {
    Object result = PendingCall.settle(signal);
    int stack = result instanceof Suspension suspension ? suspension.budget : 0;
    return stack == PendingCall.UNKNOWN
        ? Growth.onLoan(loan -> finish(loan, result))
        : finish(stack, result);
  }

  static Object finish(int stack, Object signal, @Nullable String description) {
    Object result = unlessJump(PendingCall.settle(stack, signal));
    return result instanceof Suspension suspension ? open(stack, suspension, description) : result;
  }

  /** Throws a jump. It is apart so that it is inlined, which leaves fewer frames to unwind. */
  static Object unlessJump(Object result) {
    if (result instanceof Jump jump) {
      throw new Transfer.Unwind(jump);
    }
    return result;
  }

  private static Object open(int stack, Suspension suspension, @Nullable String description) {
    Context context = Context.current();
    Barrier barrier =
        new Barrier(
            description == null
                ? context.barrierNames.ofCaller(suspension.outermostCode())
                : description);
    int budget = PendingCall.restartBudget(stack - 4);
    Dynamic outer = suspension.outermost == null ? context.dynamic : suspension.outermost;
    if (budget >= 0) {
      return barrier.run(budget, context, outer, suspension);
    }
    try {
      return Growth.grow(more -> barrier.run(more, context, outer, suspension));
    } catch (Throwable thrown) {
      // If the stack could not grow, the suspended extents have yet to be left.
      throw Failures.passing(context, thrown, outer);
    }
  }

  boolean isOpenIn(Context context) {
    return openIn == context;
  }

  private Object run(int stack, Context context, Dynamic outer, Suspension first) {
    next = first;
    openIn = context;
    try {
      while (true) {
        try {
          return driveOrFail(stack, context, outer);
        } catch (Transfer.Unwind unwind) {
          if (!accepts(unwind.jump)) {
            unwind.jump.keepsEscapes = true;
            throw unwind;
          }
          next = unwind.jump;
        }
      }
    } finally {
      openIn = null;
      origin = null;
    }
  }

  private Object driveOrFail(int stack, Context context, Dynamic outer) {
    try {
      return drive(stack, context);
    } catch (Throwable thrown) {
      throw Failures.passing(context, thrown, outer);
    }
  }

  /** The state is in locals, because storing young objects in an old one slows the collector. */
  private Object drive(int stack, Context context) {
    Object result = Objects.requireNonNull(next);
    next = null;
    Link frames = null;
    int frameCount = 0;
    Barrier bottom = this; // Another one, if the frames were captured above that.
    while (true) {
      if (result instanceof Suspension suspension) {
        Continuation captured = suspension.complete(context.dynamic, frames, frameCount, bottom);
        if (captured.frameCount > MAX_FRAMES && frameCount <= MAX_FRAMES) {
          throw Growth.raiseTooDeep();
        }
        frames = captured.frames;
        frameCount = captured.frameCount;
        Interruptible.poll();
        result = suspension.takeReceiver().call(stack, captured);
      } else if (result instanceof Jump jump) {
        Interruptible.poll();
        Continuation target = land(jump);
        frames = target.frames;
        frameCount = target.frameCount;
        bottom = target.barrier;
        if (jump.origin != null) {
          context.barrierNames.revived(bottom.description);
        }
        result = jump.results;
      } else if (result instanceof PendingCall pending) {
        result = pending.mayStart(stack) ? pending.call(stack) : Growth.grow(pending);
      } else if (frames != null) {
        Link top = frames;
        if (!(top.frame instanceof Winding.Leave)) {
          Interruptible.poll();
        }
        frames = top.next;
        frameCount--;
        result = top.frame.resume(stack, top.takesOneValue ? ValueCounts.one(result) : result);
      } else if (bottom == this) {
        return result;
      } else {
        result = failAtOrigin(stack, bottom);
      }
    }
  }

  private boolean accepts(Jump jump) {
    return jump.destination instanceof Continuation target
        && (target.barrier == this || jump.origin != null);
  }

  private Continuation land(Jump jump) {
    if (!accepts(jump)) {
      throw new Transfer.Unwind(jump);
    }
    if (jump.origin != null && (origin == null || jump.origin.barrier == this)) {
      origin = jump.origin;
    }
    return (Continuation) jump.destination;
  }

  private Object failAtOrigin(int stack, Barrier bottom) {
    String message = BarrierNames.cannotReturn(bottom.description);
    PendingCall failure =
        PendingCall.of(
            more -> {
              throw Errors.restriction("continuation", message);
            });
    return Objects.requireNonNull(origin).deliver(stack, failure);
  }
}
