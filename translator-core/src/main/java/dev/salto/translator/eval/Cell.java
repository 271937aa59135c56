package dev.salto.translator.eval;

import dev.salto.runtime.Calls;
import org.jspecify.annotations.Nullable;

/** The location of a global, assigned or recursively bound variable. */
class Cell {
  private final String name;
  private @Nullable Object value;

  Cell(String name) {
    this.name = name;
  }

  Object get() {
    return Calls.defined(value, name);
  }

  void assign(Object replacement) {
    get(); // Assigning before initialisation is a violation too.
    value = replacement;
  }

  final Cell initialize(Object initial) {
    value = initial;
    return this;
  }
}
