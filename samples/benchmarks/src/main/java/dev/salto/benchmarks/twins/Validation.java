package dev.salto.benchmarks.twins;

import java.util.List;
import java.util.Map;

/** The twin of {@code validation.sld}. */
final class Validation {
  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final String reason;

    Refusal(String field, String reason) {
      super(field);
      this.reason = reason;
    }
  }

  private interface Check {
    void check(String field, String text);
  }

  private record Field(String name, List<Check> checks) {}

  private static final List<Field> SCHEMA =
      List.of(
          new Field("name", List.of(textOfLength(2, 20))),
          new Field("email", List.of(textOfLength(5, 40), Validation::address)),
          new Field("age", List.of(integerBetween(18, 110))),
          new Field("plan", List.of(oneOf(List.of("free", "team", "business")))));

  private Validation() {}

  private static Check textOfLength(int least, int most) {
    return (field, text) -> {
      if (text.length() < least || text.length() > most) {
        throw new Refusal(field, "has the wrong length");
      }
    };
  }

  private static Check integerBetween(int least, int most) {
    return (field, text) -> {
      long number = Long.parseLong(text);
      if (number < least || number > most) {
        throw new Refusal(field, "is out of range");
      }
    };
  }

  private static Check oneOf(List<String> choices) {
    return (field, text) -> {
      if (!choices.contains(text)) {
        throw new Refusal(field, "is not a choice");
      }
    };
  }

  private static void address(String field, String text) {
    if (!text.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '.' || c == '@')
        || text.chars().filter(c -> c == '@').count() != 1) {
      throw new Refusal(field, "is not an address");
    }
  }

  private static void validate(Map<String, String> form) {
    for (Field field : SCHEMA) {
      String given = form.get(field.name());
      if (given == null) {
        throw new Refusal(field.name(), "is missing");
      }
      for (Check check : field.checks()) {
        check.check(field.name(), given);
      }
    }
  }

  private static Map<String, String> formFor(int i) {
    String name = "user" + i % 1000;
    String email = name + (i % 11 == 0 ? " at " : "@") + "example.org";
    String age = i % 13 == 0 ? "unknown" : Integer.toString(12 + i % 70);
    return Map.of("name", name, "email", email, "age", age, "plan", i % 17 == 0 ? "gold" : "team");
  }

  private static int score(Map<String, String> form) {
    try {
      validate(form);
      return 1;
    } catch (Refusal refusal) {
      return refusal.reason.length();
    } catch (NumberFormatException e) {
      return "not a number".length();
    }
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + score(formFor(i))) % 1000003;
    }
    return sum;
  }
}
