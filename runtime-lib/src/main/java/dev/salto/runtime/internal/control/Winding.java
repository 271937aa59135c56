package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Capture;
import dev.salto.runtime.Frame;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.Signal;
import dev.salto.runtime.Special;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Moves between dynamic environments, running the thunks of {@code dynamic-wind} on the way. They
 * run on top of the stack, before any frame is dropped, so that they can reach every handler.
 */
public final class Winding {
  /** With less, a thunk runs on the stack's reserve, since there may be no memory to grow. */
  private static final int LEAST_BUDGET = 8;

  private Winding() {}

  public static Object dynamicWind(int stack, Procedure before, Procedure thunk, Procedure after) {
    if (run(stack, before) instanceof Capture capture) {
      return capture.saveForResults((more, ignored) -> enter(more, before, thunk, after));
    }
    return enter(stack, before, thunk, after);
  }

  private static Object enter(int stack, Procedure before, Procedure thunk, Procedure after) {
    Context context = Context.current();
    Winder winder = new Winder(before, after, context.dynamic);
    Object results = Extents.call(stack - 1, context, winder.inside(), thunk);
    if (results instanceof Jump) {
      return results;
    }
    return results instanceof Signal
        ? Steps.then(stack, results, new Leave(after))
        : leave(stack - 1, after, results);
  }

  /** Runs the after thunk of an extent that has been left. No interrupt may come between. */
  record Leave(Procedure after) implements Frame {
    @Override
    public Object resume(int stack, Object results) {
      return leave(stack, after, results);
    }
  }

  private static Object leave(int stack, Procedure after, Object results) {
    return run(stack, after) instanceof Capture capture
        ? capture.saveForResults((more, ignored) -> results)
        : results;
  }

  /** Makes {@code target} current. Gives a {@link Capture} if a thunk interrupts the move. */
  static Object moveTo(int stack, Context context, Dynamic target) {
    Dynamic start = context.dynamic;
    if (start.winder == target.winder) {
      context.dynamic = target;
      return Special.UNSPECIFIED;
    }
    return Suspension.leaving(start, travel(stack - 2, context, target));
  }

  private static Object travel(int stack, Context context, Dynamic target) {
    Winder common = Winder.common(context.dynamic.winder, target.winder);
    for (Winder left = context.dynamic.winder;
        left != null && left != common;
        left = left.outside.winder) {
      context.dynamic = left.outside;
      if (run(stack, left.after) instanceof Capture capture) {
        return capture.saveForResults((more, ignored) -> moveTo(more, Context.current(), target));
      }
    }
    if (target.winder == common) {
      context.dynamic = target;
      return Special.UNSPECIFIED;
    }
    return enterFrom(stack - 1, context, common, target);
  }

  private static Object enterFrom(
      int stack, Context context, @Nullable Winder common, Dynamic target) {
    Deque<Winder> path = new ArrayDeque<>();
    for (Winder next = target.winder; next != null && next != common; next = next.outside.winder) {
      path.push(next);
    }
    for (Winder entered : path) {
      context.dynamic = entered.outside;
      if (run(stack, entered.before) instanceof Capture capture) {
        return capture.saveForResults((more, ignored) -> goOnInside(more, entered, target));
      }
    }
    context.dynamic = target;
    return Special.UNSPECIFIED;
  }

  private static Object goOnInside(int stack, Winder entered, Dynamic target) {
    Context context = Context.current();
    context.dynamic = entered.inside();
    return moveTo(stack - 1, context, target);
  }

  /**
   * Leaves the extents that {@code target} is not in and enters none, as an exception does.
   *
   * @param rest the caller's remaining work, which throws, for a continuation that a thunk captures
   */
  static void abandon(Context context, Dynamic target, Frame rest) {
    Winder common = Winder.common(context.dynamic.winder, target.winder);
    for (Winder left = context.dynamic.winder;
        left != null && left != common;
        left = left.outside.winder) {
      context.dynamic = left.outside;
      Procedure after = left.after;
      Unbudgeted.run(
          context,
          BarrierNames.DEAD_END,
          stack ->
              run(stack, after) instanceof Capture capture
                  ? capture.saveForResults(rest)
                  : Special.UNSPECIFIED);
    }
    context.dynamic = common == target.winder ? target : target.withWinder(common);
  }

  private static Object run(int stack, Procedure thunk) {
    Grace grace = Interruptible.isInUse() ? Context.current().grace : null;
    if (grace != null) {
      grace.enterThunk();
    }
    try {
      return stack < LEAST_BUDGET
          ? Growth.onLoan(new ProcedureCall(PendingCall.UNKNOWN, thunk, new Object[0]))
          : Calls.resultsOrCapture(stack, thunk.call(stack - 1));
    } finally {
      if (grace != null) {
        grace.leaveThunk();
      }
    }
  }
}
