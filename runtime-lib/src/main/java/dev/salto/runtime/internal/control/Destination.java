package dev.salto.runtime.internal.control;

import dev.salto.runtime.Capture;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.Values;

/** A continuation as a procedure. */
abstract class Destination extends Procedure {
  final Dynamic dynamic;

  Destination(Dynamic dynamic) {
    super("continuation");
    this.dynamic = dynamic;
  }

  /** Goes there with a value, {@code Values} or a pending call. Always gives a {@link Capture}. */
  abstract Object deliver(int stack, Object results);

  /** Delivers to a destination that is on this thread's stack. */
  final Object jump(int stack, Context context, Object results) {
    return context.dynamic == dynamic
        ? new Jump(this, results, null)
        : windAndDeliver(stack, context, results);
  }

  private Object windAndDeliver(int stack, Context context, Object results) {
    if (Winding.moveTo(stack - 2, context, dynamic) instanceof Capture capture) {
      return capture.saveForResults((more, ignored) -> deliver(more, results));
    }
    return new Jump(this, results, null);
  }

  @Override
  public final Object call(int stack, Object value) {
    return deliver(stack, value);
  }

  @Override
  public final Object apply(int stack, Object[] arguments) {
    return deliver(stack, Values.of(arguments));
  }

  @Override
  public final String toString() {
    return "#<continuation>";
  }
}
