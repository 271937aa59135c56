package dev.salto.translator.expand;

import dev.salto.runtime.internal.syntax.Identifier;
import dev.salto.runtime.internal.syntax.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which identifiers are special in the patterns and templates of one form.
 *
 * @param ellipsis the custom ellipsis, if there is one
 */
record Notation(
    Expander expander, Scope scope, @Nullable Identifier ellipsis, List<Identifier> literals) {

  boolean isLiteral(Identifier identifier) {
    for (Identifier literal : literals) {
      if (literal.bindsSame(identifier)) {
        return true;
      }
    }
    return false;
  }

  boolean isEllipsis(Syntax syntax) {
    return syntax instanceof Identifier identifier
        && (ellipsis == null ? is(CoreForm.ELLIPSIS, syntax) : ellipsis.bindsSame(identifier))
        && !isLiteral(identifier);
  }

  boolean is(CoreForm keyword, Syntax syntax) {
    return expander.is(keyword, syntax, scope);
  }
}
