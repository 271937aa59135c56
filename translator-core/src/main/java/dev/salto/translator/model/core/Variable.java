package dev.salto.translator.model.core;

import dev.salto.translator.model.source.Span;
import org.jspecify.annotations.Nullable;

/** One binding of a variable. Every reference to the binding shares this object. */
public final class Variable {
  private final String name;
  private final Span span;
  private final boolean global;

  /** Kept here since, until HotSpot has optimised its caller, Object's method is a native call. */
  private final int hash = System.identityHashCode(this);

  /**
   * Creates a binding.
   *
   * @param name the author's name; for a variable that a derived form introduces, a word for what
   *     it holds
   * @param global whether the top level of a library or program defines it
   */
  public Variable(String name, Span span, boolean global) {
    this.name = name;
    this.span = span;
    this.global = global;
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public boolean isGlobal() {
    return global;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }
}
