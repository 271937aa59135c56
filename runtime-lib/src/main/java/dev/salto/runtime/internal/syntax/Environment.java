package dev.salto.runtime.internal.syntax;

import org.jspecify.annotations.Nullable;

/** The bindings that are visible at one place in a program. */
public interface Environment {
  /** What {@code identifier} means here, to be compared with {@code equals}; null if unbound. */
  @Nullable Object bindingOf(Identifier identifier);
}
