package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The twin of {@code parsers.sld}. */
final class Parsers {
  private record Result<T>(T value, int end) {}

  private interface Parser<T> {
    @Nullable Result<T> parse(String text, int at);
  }

  private record Step(char operator, long operand) {}

  private static final Parser<Character> DIGIT = satisfying(Character::isDigit);
  private static final Parser<Long> NUMERAL = token(both(Parsers::number, DIGIT, many(DIGIT)));
  private static final Parser<Long> FACTOR =
      either(
          NUMERAL,
          both(
              (a, b) -> b,
              token(literal('(')),
              both((a, b) -> a, Parsers::expression, token(literal(')')))));
  private static final Parser<Long> EXPRESSION = chain(chain(FACTOR, '*', '/'), '+', '-');
  private static final String FORMULA =
      " + 12 * (345 - 67) / 8 + (9 * (10 + 11 * (12 - 3)) - 1400 / 7) * 2 - 56";

  private Parsers() {}

  private static Parser<Character> satisfying(IntPredicate wanted) {
    return (text, at) ->
        at < text.length() && wanted.test(text.charAt(at))
            ? new Result<>(text.charAt(at), at + 1)
            : null;
  }

  private static Parser<Character> literal(char wanted) {
    return satisfying(c -> c == wanted);
  }

  private static <A, B, C> Parser<C> both(
      BiFunction<A, B, C> combine, Parser<A> first, Parser<B> second) {
    return (text, at) -> {
      Result<A> a = first.parse(text, at);
      if (a == null) {
        return null;
      }
      Result<B> b = second.parse(text, a.end());
      return b == null ? null : new Result<>(combine.apply(a.value(), b.value()), b.end());
    };
  }

  private static <T> Parser<T> either(Parser<T> first, Parser<T> second) {
    return (text, at) -> {
      Result<T> result = first.parse(text, at);
      return result != null ? result : second.parse(text, at);
    };
  }

  private static <T> Parser<List<T>> many(Parser<T> parser) {
    return (text, at) -> {
      List<T> values = new ArrayList<>();
      int end = at;
      for (Result<T> next = parser.parse(text, end); next != null; next = parser.parse(text, end)) {
        values.add(next.value());
        end = next.end();
      }
      return new Result<>(values, end);
    };
  }

  private static <T> Parser<T> token(Parser<T> parser) {
    return both((a, b) -> a, parser, many(literal(' ')));
  }

  private static long number(char first, List<Character> others) {
    long number = Character.digit(first, 10);
    for (char c : others) {
      number = number * 10 + Character.digit(c, 10);
    }
    return number;
  }

  private static long operate(long first, List<Step> steps) {
    long total = first;
    for (Step step : steps) {
      total =
          switch (step.operator()) {
            case '+' -> total + step.operand();
            case '-' -> total - step.operand();
            case '*' -> total * step.operand();
            default -> total / step.operand();
          };
    }
    return total;
  }

  private static Parser<Long> chain(Parser<Long> operand, char a, char b) {
    Parser<Step> step = both(Step::new, token(either(literal(a), literal(b))), operand);
    return both(Parsers::operate, operand, many(step));
  }

  private static @Nullable Result<Long> expression(String text, int at) {
    return EXPRESSION.parse(text, at);
  }

  private static long evaluate(String text) {
    Result<Long> result = expression(text, 0);
    if (result == null || result.end() != text.length()) {
      throw new IllegalArgumentException("bad formula " + text);
    }
    return result.value();
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + evaluate(i + FORMULA)) % 1000003;
    }
    return sum;
  }
}
