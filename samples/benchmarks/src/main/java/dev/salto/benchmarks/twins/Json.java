package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The twin of {@code json.sld}. */
final class Json {
  private static final Object NULL = new Object();
  private static final String DOCUMENT =
      IntStream.range(0, 40).mapToObj(Json::item).collect(Collectors.joining(",\n  ", "[", "]"));

  private final String text;
  private int position;

  private Json(String text) {
    this.text = text;
  }

  private static String item(int i) {
    return "{\"id\": "
        + i * 7919
        + ", \"name\": \"item \\\""
        + i
        + "\\\" of the catalogue\", \"stocked\": "
        + (i % 2 == 0)
        + ", \"sizes\": [1, -20, 300], \"maker\": {\"city\": \"Oslo\", \"fax\": null}}";
  }

  private char peekToken() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    if (position == text.length()) {
      throw new IllegalArgumentException("unexpected end");
    }
    return text.charAt(position);
  }

  private boolean accept(char c) {
    if (peekToken() != c) {
      return false;
    }
    position++;
    return true;
  }

  private void expect(char c) {
    if (!accept(c)) {
      throw new IllegalArgumentException("expected " + c);
    }
  }

  private String readWhile(IntPredicate wanted) {
    StringBuilder out = new StringBuilder();
    while (position < text.length() && wanted.test(text.charAt(position))) {
      out.append(text.charAt(position++));
    }
    return out.toString();
  }

  private String readText() {
    expect('"');
    StringBuilder out = new StringBuilder();
    for (char c = text.charAt(position++); c != '"'; c = text.charAt(position++)) {
      out.append(c == '\\' ? text.charAt(position++) : c);
    }
    return out.toString();
  }

  private void readSequence(char open, char close, Runnable readItem) {
    expect(open);
    if (!accept(close)) {
      do {
        readItem.run();
      } while (accept(','));
      expect(close);
    }
  }

  private void readMember(Map<String, Object> members) {
    String key = readText();
    expect(':');
    members.put(key, readValue());
  }

  private Object readWord() {
    String word = readWhile(Character::isLetter);
    return switch (word) {
      case "true" -> true;
      case "false" -> false;
      case "null" -> NULL;
      default -> throw new IllegalArgumentException("unknown word " + word);
    };
  }

  private static boolean isNumberChar(int c) {
    return Character.isDigit(c) || c == '-';
  }

  private Object readValue() {
    char c = peekToken();
    return switch (c) {
      case '{' -> {
        Map<String, Object> members = new HashMap<>();
        readSequence('{', '}', () -> readMember(members));
        yield members;
      }
      case '[' -> {
        List<Object> items = new ArrayList<>();
        readSequence('[', ']', () -> items.add(readValue()));
        yield items;
      }
      case '"' -> readText();
      default -> isNumberChar(c) ? Long.valueOf(readWhile(Json::isNumberChar)) : readWord();
    };
  }

  private static long weight(Object value) {
    long total = 0;
    if (value instanceof Long number) {
      total = number;
    } else if (value instanceof String string) {
      total = string.length();
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        total += weight(item);
      }
    } else if (value instanceof Map<?, ?> members) {
      for (Object member : members.values()) {
        total += 1 + weight(member);
      }
    } else if (value.equals(true)) {
      total = 1;
    }
    return total;
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + weight(new Json(DOCUMENT).readValue())) % 1000003;
    }
    return sum;
  }
}
