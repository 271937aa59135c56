package dev.salto.runtime.internal.control;

import dev.salto.runtime.Parameter;
import dev.salto.runtime.Procedure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable dynamic environment: winders, exception handlers and parameter values. */
final class Dynamic {
  static final Dynamic EMPTY = new Dynamic(null, null, new Object[0]);

  final @Nullable Winder winder;
  final @Nullable Handler handler;

  /** Parameters and values in turn. Each occurs once, so that nesting does not slow a look-up. */
  private final Object[] bindings;

  /** An exception handler, and the one that was current when it was installed. */
  record Handler(Procedure procedure, @Nullable Handler outer) {}

  private Dynamic(@Nullable Winder winder, @Nullable Handler handler, Object[] bindings) {
    this.winder = winder;
    this.handler = handler;
    this.bindings = bindings;
  }

  Dynamic withWinder(@Nullable Winder newWinder) {
    return new Dynamic(newWinder, handler, bindings);
  }

  Dynamic withHandler(@Nullable Handler newHandler) {
    return new Dynamic(winder, newHandler, bindings);
  }

  Dynamic withValue(Parameter parameter, Object value) {
    int index = indexOf(parameter);
    Object[] changed = Arrays.copyOf(bindings, Math.max(bindings.length, index + 2));
    changed[index] = parameter;
    changed[index + 1] = value;
    return new Dynamic(winder, handler, changed);
  }

  Object valueOf(Parameter parameter, Object initial) {
    int index = indexOf(parameter);
    return index < bindings.length ? bindings[index + 1] : initial;
  }

  private int indexOf(Parameter parameter) {
    int index = 0;
    while (index < bindings.length && bindings[index] != parameter) {
      index += 2;
    }
    return index;
  }
}
