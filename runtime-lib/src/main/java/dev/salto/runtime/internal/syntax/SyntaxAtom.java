package dev.salto.runtime.internal.syntax;

import dev.salto.runtime.Special;
import org.jspecify.annotations.Nullable;

/** A datum that is no symbol, pair or vector; or a {@link BackReference}. */
public final class SyntaxAtom extends Syntax {
  private final Object value;

  public SyntaxAtom(Object position, @Nullable Mark madeBy, Object value) {
    super(position, madeBy);
    this.value = value;
  }

  public Object value() {
    return value;
  }

  /** Whether {@code syntax} is the empty list, wrapped or not. */
  public static boolean isNil(Object syntax) {
    return syntax == Special.NIL
        || (syntax instanceof SyntaxAtom atom && atom.value == Special.NIL);
  }
}
