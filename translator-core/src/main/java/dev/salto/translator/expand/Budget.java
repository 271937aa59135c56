package dev.salto.translator.expand;

import dev.salto.runtime.internal.syntax.Syntax;
import dev.salto.translator.source.Limit;
import dev.salto.translator.source.Limits;
import java.util.concurrent.TimeUnit;

/** What the expansion of one top-level form has used up. */
final class Budget {
  private final Limits limits;
  private final long[] spent = new long[Limit.values().length];

  private long nanosSpent;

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

  /** The time left for code that runs to expand {@code form}. */
  Engine.Timer timer(Syntax form) {
    return new Engine.Timer() {
      @Override
      public long nanosLeft() {
        return TimeUnit.MILLISECONDS.toNanos(limits.get(Limit.TRANSFORMER_TIME)) - nanosSpent;
      }

      @Override
      public void spend(long nanos) {
        nanosSpent += nanos;
        if (nanosLeft() < 0) {
          throw expired();
        }
      }

      @Override
      public LimitExceeded expired() {
        return exceeded(Limit.TRANSFORMER_TIME, form);
      }

      @Override
      public LimitExceeded outOfMemory() {
        return new LimitExceeded(
            form, "the code that runs to expand this form uses up the Java heap");
      }
    };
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
