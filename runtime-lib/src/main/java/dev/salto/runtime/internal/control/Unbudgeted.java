package dev.salto.runtime.internal.control;

import dev.salto.runtime.Library;
import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.Procedure0;
import dev.salto.runtime.Signal;
import dev.salto.runtime.Stack;

/** Runs Scheme code beneath a barrier from a place that does not know how much stack is left. */
public final class Unbudgeted {
  private static final int LIBRARY_BUDGET = 8191;

  private Unbudgeted() {}

  /** Gives the value or {@code Values} of {@code code}. */
  public static Object run(String barrier, Method0 code) {
    return run(Context.current(), barrier, code);
  }

  static Object run(Context context, String barrier, Method0 code) {
    return run(context, Segment.SLICE, barrier, code);
  }

  private static Object run(Context context, int wanted, String barrier, Method0 code) {
    return Barrier.unlessJump(attempt(context, wanted, barrier, code));
  }

  /** Runs code to which nothing returns. It may give its {@link Jump} rather than throw it. */
  static Object runToJump(Context context, Method0 code) {
    return attempt(context, Segment.SLICE, BarrierNames.DEAD_END, code);
  }

  private static Object attempt(Context context, int wanted, String barrier, Method0 code) {
    Segment segment = context.running;
    int reserve = segment.reserve;
    try {
      int stack = segment.borrow(wanted);
      Object result = stack < 0 ? Growth.grow(code) : code.call(stack);
      return result instanceof Jump ? result : Barrier.finish(stack, result, barrier);
    } finally {
      segment.reserve = reserve;
    }
  }

  /** Runs a library's body without the handlers of whichever caller happened to be first. */
  public static void runLibrary(Context context, String name, Library.Body body) {
    LibraryBody code = new LibraryBody(context, body);
    String barrier = BarrierNames.ofLibrary(name);
    if (Thread.currentThread() instanceof StackThread) {
      run(context, LIBRARY_BUDGET, barrier, code);
    } else if (context.home.extension() > 0) {
      run(context, barrier, code);
    } else if (code.call(Stack.ENTRY) instanceof Signal signal) {
      Barrier.finish(Stack.ENTRY, signal, barrier);
    }
  }

  private record LibraryBody(Context context, Library.Body body) implements Method0 {
    @Override
    public Object call(int stack) {
      return Extents.call(stack, context, context.dynamic.withHandler(null), asThunk(body));
    }
  }

  static Procedure asThunk(Library.Body body) {
    return new Procedure0("body") {
      @Override
      public Object call(int stack) {
        return body.run(stack);
      }
    };
  }
}
