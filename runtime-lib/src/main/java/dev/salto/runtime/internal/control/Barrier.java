package dev.salto.runtime.internal.control;

import dev.salto.runtime.Capture;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Signal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Java frame that a capture cannot pass. The captured frames run from here one at a time, so the
 * next capture only has to unwind what was called since.
 */
public final class Barrier {
  /** What a captured frame counts towards the depth limit. */
  private static final int FRAME_COST = 2;

  private final String description;
  private @Nullable Context openIn;
  private @Nullable Link frames;
  private int frameCount;

  /** Where the frames return to: this barrier, unless they were captured above another. */
  private Barrier bottom = this;

  /** The call that last left this barrier's own frames for those of another. */
  private @Nullable Continuation origin;

  private Barrier(String description) {
    this.description = description;
  }

  /** Runs a signal to a value or {@code Values}, for a caller that cannot be resumed. */
  public static Object finish(int stack, Object signal) {
    return finish(stack, signal, null);
  }

  static Object finish(int stack, Object signal, @Nullable String description) {
    Object result = PendingCall.settle(stack, signal);
    if (result instanceof Jump jump) {
      throw new Transfer.Unwind(jump);
    }
    return result instanceof Suspension suspension ? open(stack, suspension, description) : result;
  }

  private static Object open(int stack, Suspension suspension, @Nullable String description) {
    Context context = Context.current();
    Barrier barrier =
        new Barrier(description == null ? context.barrierNames.ofCaller() : description);
    int budget = PendingCall.restartBudget(stack - 4);
    return budget < 0
        ? Growth.grow(more -> barrier.run(more, context, suspension))
        : barrier.run(budget, context, suspension);
  }

  boolean isOpenIn(Context context) {
    return openIn == context;
  }

  private Object run(int stack, Context context, Suspension first) {
    Dynamic outer = first.outermost == null ? context.dynamic : first.outermost;
    Capture next = first;
    openIn = context;
    try {
      while (true) {
        try {
          return driveOrFail(stack, context, next, outer);
        } catch (Transfer.Unwind unwind) {
          if (!accepts(unwind.jump)) {
            throw unwind;
          }
          next = unwind.jump;
        }
      }
    } finally {
      openIn = null;
      frames = null;
      origin = null;
      bottom = this;
    }
  }

  private Object driveOrFail(int stack, Context context, Capture first, Dynamic outer) {
    try {
      return drive(stack, context, first);
    } catch (Throwable thrown) {
      throw Failures.passing(context, thrown, outer);
    }
  }

  private Object drive(int stack, Context context, Capture first) {
    Object result = first;
    while (true) {
      if (result instanceof Signal) {
        if (result instanceof Suspension suspension) {
          result = receive(stack, context, suspension);
          continue;
        } else if (result instanceof PendingCall pending) {
          result = pending.call(stack);
          continue;
        } else if (result instanceof Jump jump) {
          result = land(jump);
          continue;
        }
      }
      Link top = frames;
      if (top != null) {
        frames = top.next;
        frameCount--;
        result = top.frame.resume(stack, top.takesOneValue ? ValueCounts.one(result) : result);
      } else if (bottom == this) {
        return result;
      } else {
        result = failAtOrigin(stack);
      }
    }
  }

  private Object receive(int stack, Context context, Suspension suspension) {
    Continuation continuation = suspension.complete(context.dynamic, frames, frameCount, bottom);
    long limit = Growth.MAX_DEPTH / FRAME_COST;
    boolean passesLimit = continuation.frameCount > limit && frameCount <= limit;
    frames = continuation.frames;
    frameCount = continuation.frameCount;
    if (passesLimit) {
      throw Raising.raise(Growth.tooDeep());
    }
    return suspension.receiver.call(stack, continuation);
  }

  private boolean accepts(Jump jump) {
    return jump.destination instanceof Continuation target
        && (target.barrier == this || jump.origin != null);
  }

  private Object land(Jump jump) {
    if (!accepts(jump)) {
      throw new Transfer.Unwind(jump);
    }
    Continuation target = (Continuation) jump.destination;
    if (bottom == this || target.barrier == this) {
      origin = jump.origin;
    }
    frames = target.frames;
    frameCount = target.frameCount;
    bottom = target.barrier;
    return jump.results;
  }

  private Object failAtOrigin(int stack) {
    String message = BarrierNames.cannotReturn(bottom.description);
    PendingCall failure =
        PendingCall.of(
            more -> {
              throw Errors.restriction("continuation", message);
            });
    return Objects.requireNonNull(origin).deliver(stack, failure);
  }
}
