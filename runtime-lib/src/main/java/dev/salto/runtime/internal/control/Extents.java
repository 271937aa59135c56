package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Capture;
import dev.salto.runtime.Frame;
import dev.salto.runtime.Signal;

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

  private static final class Reenter extends Carrier {
    private final Dynamic inner;

    Reenter(int budget, PendingCall carried, Dynamic inner) {
      super(budget, carried);
      this.inner = inner;
    }

    @Override
    public Object call(int stack) {
      return Extents.call(stack - 1, Context.current(), inner, carried);
    }
  }

  /**
   * Runs {@code code}, a thunk or its pending call. If a thunk gives a pending call, so does this,
   * so that no frame keeps the thunk's variables alive while that runs.
   */
  static Object call(int stack, Context context, Dynamic inner, Object code) {
    Dynamic outer = context.dynamic;
    context.dynamic = inner;
    Object results;
    try {
      results =
          code instanceof PendingCall pending
              ? pending.settleCarried(stack)
              : Calls.callee(stack, code).call(stack - 1);
    } catch (Transfer.Unwind unwind) {
      return unwind.jump; // A return costs far less than a throw.
    } catch (Throwable thrown) {
      throw Failures.passing(context, thrown, outer);
    }
    if (results instanceof Signal signal) {
      return pass(stack, context, outer, inner, signal);
    }
    context.dynamic = outer;
    return results;
  }

  private static Object pass(
      int stack, Context context, Dynamic outer, Dynamic inner, Signal signal) {
    if (signal instanceof Jump) {
      return signal;
    } else if (signal instanceof Capture capture) {
      return Suspension.leaving(outer, capture.saveForResults(new Restore(outer)));
    }
    context.dynamic = outer;
    return signal instanceof PendingCall pending ? new Reenter(stack, pending, inner) : signal;
  }
}
