package dev.salto.translator.expand;

import dev.salto.runtime.internal.syntax.Syntax;
import dev.salto.runtime.internal.syntax.SyntaxPair;

/** Evaluates the right-hand sides of keyword bindings. */
final class Transformers {
  private Transformers() {}

  static Transformer evaluate(Expander expander, Syntax expression, Scope scope) {
    Expander.Exposed exposed = expander.expose(expression, scope);
    if (exposed.syntax() instanceof SyntaxPair pair && exposed.head() == CoreForm.SYNTAX_RULES) {
      return SyntaxRules.parse(expander, new Form(CoreForm.SYNTAX_RULES, pair, scope));
    }
    throw new Fault(expression, "expected a transformer, such as (syntax-rules ...)");
  }
}
