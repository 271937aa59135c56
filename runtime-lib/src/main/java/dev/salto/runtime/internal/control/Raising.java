package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Capture;
import dev.salto.runtime.Frame;
import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.Procedure0;
import dev.salto.runtime.SchemeException;
import dev.salto.runtime.internal.control.Condition.Kind;
import dev.salto.runtime.internal.control.Dynamic.Handler;

/** Installs exception handlers, and calls them where the exception is raised. */
public final class Raising {
  private Raising() {}

  public static Object withHandler(int stack, Procedure handler, Procedure thunk) {
    Context context = Context.current();
    return Extents.call(stack - 1, context, installing(context, handler), thunk);
  }

  /** The environment for code that {@code handler} is to serve. */
  static Dynamic installing(Context context, Procedure handler) {
    Dynamic outer = context.dynamic;
    context.declined = null;
    return outer.withHandler(new Handler(handler, outer.handler));
  }

  public static Object raiseContinuable(int stack, Object raised) {
    return callHandler(stack, raised, true);
  }

  /** Runs the handlers, one of which usually escapes. If there is none, gives what to throw. */
  public static RuntimeException raise(Object raised) {
    // Each Java frame that a throw leaves is dear, and this method is small enough to be inlined.
    Throwable outcome = outcomeOf(raised);
    if (outcome instanceof Transfer) {
      throw (Transfer) outcome;
    }
    return (RuntimeException) outcome;
  }

  private static Throwable outcomeOf(Object raised) {
    Context context = Context.current();
    if (context.dynamic.handler == null) {
      return uncaught(context, raised);
    }
    Dynamic atRaise = context.dynamic;
    try {
      if (Unbudgeted.runToJump(context, new Raise(raised)) instanceof Jump jump) {
        return new Transfer.Unwind(jump);
      }
    } catch (OutOfMemoryError full) {
      // The frames beneath may be what fills the heap, so the handlers try again without them.
      if (context.dynamic.winder == atRaise.winder) {
        context.dynamic = atRaise;
        context.declined = null;
      }
      throw full;
    }
    throw new IllegalStateException("a raise that is not continuable returned");
  }

  /** Like {@link #raise} for a caller that has stack to spare. Never returns. */
  static Object raiseWithBudget(int stack, Object raised) {
    return Barrier.finish(stack, callHandler(stack - 1, raised, false), BarrierNames.DEAD_END);
  }

  private record Raise(Object raised) implements Method0 {
    @Override
    public Object call(int stack) {
      return callHandler(stack, raised, false);
    }
  }

  private static Object callHandler(int stack, Object raised, boolean continuable) {
    Context context = Context.current();
    Handler handler = context.dynamic.handler;
    if (handler == null) {
      throw uncaught(context, raised);
    }
    Procedure call = new HandlerCall(handler.procedure(), raised, continuable);
    return Extents.call(stack - 1, context, context.dynamic.withHandler(handler.outer()), call);
  }

  private static RuntimeException uncaught(Context context, Object raised) {
    Throwable exception = raised instanceof Throwable own ? own : new SchemeException(raised);
    context.declined = exception;
    return exception instanceof RuntimeException unchecked
        ? unchecked
        : Failures.rethrow(exception);
  }

  /** What runs in the environment of the outer handler. */
  private static final class HandlerCall extends Procedure0 {
    private final Procedure handler;
    private final Object raised;
    private final boolean continuable;

    HandlerCall(Procedure handler, Object raised, boolean continuable) {
      super("raise");
      this.handler = handler;
      this.raised = raised;
      this.continuable = continuable;
    }

    @Override
    public Object call(int stack) {
      Object result = Calls.callee(stack, handler).call(stack - 1, raised);
      if (continuable || result instanceof Jump) {
        return result;
      }
      return Calls.resultsOrCapture(stack, result) instanceof Capture capture
          ? capture.saveForResults(new HandlerReturned(raised))
          : new HandlerReturned(raised).resume(stack - 1, result);
    }
  }

  private record HandlerReturned(Object raised) implements Frame {
    @Override
    public Object resume(int stack, Object ignored) {
      Object secondary =
          raised instanceof Condition condition && condition.kind() == Kind.NON_CONTINUABLE
              ? raised
              : Condition.of(
                  Kind.NON_CONTINUABLE,
                  "",
                  "handler returned from a non-continuable raise",
                  raised);
      return callHandler(stack - 1, secondary, false);
    }
  }
}
