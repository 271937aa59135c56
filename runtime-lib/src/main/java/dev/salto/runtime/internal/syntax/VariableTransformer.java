package dev.salto.runtime.internal.syntax;

import dev.salto.runtime.Procedure;

/** A transformer that is also given assignments to its keyword. */
public record VariableTransformer(Procedure procedure) {
  @Override
  public String toString() {
    return "#<variable-transformer>";
  }
}
