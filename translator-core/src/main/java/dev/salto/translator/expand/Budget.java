package dev.salto.translator.expand;

import dev.salto.runtime.internal.syntax.Syntax;
import dev.salto.translator.source.Limit;
import dev.salto.translator.source.Limits;

/** What the expansion of one top-level form has used up. */
final class Budget {
  private final Limits limits;
  private final long[] spent = new long[Limit.values().length];

  Budget(Limits limits) {
    this.limits = limits;
  }

  /** Counts {@code amount}, which may be negative, towards a limit. */
  void spend(Limit limit, long amount, Syntax where) {
    spent[limit.ordinal()] += amount;
    if (spent[limit.ordinal()] > limits.get(limit)) {
      throw exceeded(limit, where);
    }
  }

  long left(Limit limit) {
    return limits.get(limit) - spent[limit.ordinal()];
  }

  void refund(Limit limit) {
    spent[limit.ordinal()]--;
  }

  LimitExceeded exceeded(Limit limit, Syntax where) {
    String what =
        switch (limit) {
          case NESTING -> "this form, once expanded, is nested too deeply";
          case EXPANSION_SIZE -> "the expansion of this form is too large";
          case TRANSFORMER_TIME -> "the code that runs to expand this form takes too long";
          default -> "the expansion of this form does not seem to end";
        };
    return new LimitExceeded(where, limits.exceeded(limit, what));
  }
}
