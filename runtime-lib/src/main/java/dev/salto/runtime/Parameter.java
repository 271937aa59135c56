package dev.salto.runtime;

import dev.salto.runtime.internal.control.Context;
import org.jspecify.annotations.Nullable;

/** A parameter object: a value that {@code parameterize} rebinds for one thread. */
public final class Parameter extends Procedure0 {
  private final Object initial;
  private final @Nullable Procedure converter;

  /** A parameter that takes any value as it is. */
  public Parameter(String name, Object initial) {
    this(name, initial, null);
  }

  /** A parameter whose later values pass through {@code converter}; {@code initial} does not. */
  public Parameter(String name, Object initial, @Nullable Procedure converter) {
    super(name);
    this.initial = initial;
    this.converter = converter;
  }

  /** The value on this thread. */
  public Object get() {
    return Context.current().valueOf(this, initial);
  }

  /** The procedure that {@code parameterize} applies to a new value, if there is one. */
  public @Nullable Procedure converter() {
    return converter;
  }

  @Override
  public Object call(int stack) {
    return get();
  }
}
