package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Capture;
import dev.salto.runtime.Frame;
import dev.salto.runtime.Procedure;

/** Calls a thunk in another dynamic environment, and puts the old one back however it ends. */
final class Extents {
  private Extents() {}

  private record Restore(Dynamic outer) implements Frame {
    @Override
    public Object resume(int stack, Object results) {
      Context.current().dynamic = outer;
      return results;
    }
  }

  /** Gives a value, {@code Values} or a {@link Capture}. */
  static Object call(int stack, Context context, Dynamic inner, Procedure thunk) {
    Dynamic outer = context.dynamic;
    context.dynamic = inner;
    Object results;
    try {
      results = Calls.resultsOrCapture(stack, Calls.callee(stack, thunk).call(stack - 1));
    } catch (Throwable thrown) {
      throw Failures.passing(context, thrown, outer);
    }
    if (results instanceof Capture capture) {
      return Suspension.leaving(outer, capture.saveForResults(new Restore(outer)));
    }
    context.dynamic = outer;
    return results;
  }
}
