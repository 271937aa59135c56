package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.List;

/** The twin of {@code tokenizer.sld}. */
final class Tokenizer {
  private enum Kind {
    NAME,
    NUMBER,
    BLANK,
    COMMENT,
    TEXT,
    MARK,
    OPERATOR,
    KEYWORD
  }

  private record Token(Kind kind, String text, int line) {
    long worth() {
      return line
          + switch (kind) {
            case KEYWORD -> 100;
            case NUMBER -> Long.parseLong(text);
            default -> text.length();
          };
    }
  }

  private static final String SOURCE =
      """
      # the greatest common divisor
      let limit_2 = 1024;
      while (left >= 1 && right != 0) {
        if (left <= right) { swap(left, right); }
        else { print('still going', left % 97); }
      }
      return left;
      """
          .repeat(10);
  private static final List<String> KEYWORDS = List.of("let", "while", "if", "else", "return");

  private Tokenizer() {}

  private static Kind classify(char c) {
    if (Character.isLetter(c) || c == '_') {
      return Kind.NAME;
    }
    if (Character.isDigit(c)) {
      return Kind.NUMBER;
    }
    if (Character.isWhitespace(c)) {
      return Kind.BLANK;
    }
    return switch (c) {
      case '#' -> Kind.COMMENT;
      case '\'' -> Kind.TEXT;
      case '(', ')', '{', '}', ',', ';' -> Kind.MARK;
      default -> Kind.OPERATOR;
    };
  }

  private static boolean continues(Kind state, char c) {
    return switch (state) {
      case NAME -> {
        Kind kind = classify(c);
        yield kind == Kind.NAME || kind == Kind.NUMBER;
      }
      case NUMBER, OPERATOR -> classify(c) == state;
      case COMMENT -> c != '\n';
      case TEXT -> c != '\'';
      default -> false;
    };
  }

  private static void emit(
      Kind state, String text, int start, int end, int line, List<Token> tokens) {
    if (state != Kind.BLANK && state != Kind.COMMENT) {
      String word = text.substring(start, end);
      tokens.add(
          new Token(
              state == Kind.NAME && KEYWORDS.contains(word) ? Kind.KEYWORD : state, word, line));
    }
  }

  private static List<Token> tokenize(String text) {
    List<Token> tokens = new ArrayList<>();
    Kind state = Kind.BLANK;
    int start = 0;
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!continues(state, c)) {
        emit(state, text, start, i, line, tokens);
        state = state == Kind.TEXT ? Kind.BLANK : classify(c);
        start = i;
        line += c == '\n' ? 1 : 0;
      }
    }
    emit(state, text, start, text.length(), line, tokens);
    return tokens;
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      for (Token token : tokenize(SOURCE)) {
        sum += token.worth();
      }
      sum %= 1000003;
    }
    return sum;
  }
}
