package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The twin of {@code word-counts.sld}. */
final class WordCounts {
  private static final List<String> SYLLABLES =
      List.of("ka", "Lo", "mi", "ren", "tu", "Sha", "vel", "o", "dri");
  private static final String TEXT = text();

  private WordCounts() {}

  private static String text() {
    StringBuilder out = new StringBuilder();
    for (int i = 0, seed = 1; i < 2000; i++, seed = seed * 75 % 65537) {
      int rest = seed % 400;
      do {
        out.append(SYLLABLES.get(rest % 9));
        rest /= 9;
      } while (rest > 0);
      out.append(i % 9 == 0 ? ". " : " ");
    }
    return out.toString();
  }

  private static List<String> words(String text) {
    List<String> found = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i))) {
        if (start < i) {
          found.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return found;
  }

  private static long summary(String text) {
    Map<String, Integer> counts = new HashMap<>();
    for (String word : words(text)) {
      counts.merge(word.toLowerCase(Locale.ROOT), 1, Integer::sum);
    }
    Map<Integer, List<String>> groups =
        counts.keySet().stream().collect(Collectors.groupingBy(String::length));
    long sum = counts.size();
    for (Map.Entry<Integer, List<String>> group : groups.entrySet()) {
      int most = 0;
      for (String word : group.getValue()) {
        most = Math.max(most, counts.getOrDefault(word, 0));
      }
      sum += group.getKey() * most;
    }
    return sum;
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + summary(TEXT)) % 1000003;
    }
    return sum;
  }
}
