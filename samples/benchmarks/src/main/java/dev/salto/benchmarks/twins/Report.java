package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The twin of {@code report.sld}. */
final class Report {
  private record Entry(String product, long quantity, long cents) {
    long total() {
      return quantity * cents;
    }
  }

  private static final List<String> PRODUCTS =
      List.of("bolt", "washer", "hinge", "bracket", "padlock", "chain", "hook");
  private static final String LETTER =
      """
      Dear customer {id},
      you ordered {count} items:
      {table}Please pay {total} within {days} days.
      """;

  private Report() {}

  private static List<Entry> entriesFor(int customer) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      entries.add(new Entry(PRODUCTS.get((customer + i) % 7), 1 + customer * i % 12, 95 + 135 * i));
    }
    return entries;
  }

  private static String padLeft(String text, int width, String fill) {
    return fill.repeat(Math.max(0, width - text.length())) + text;
  }

  private static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  private static String money(long cents) {
    return cents / 100 + "." + padLeft(Long.toString(cents % 100), 2, "0");
  }

  private static String table(List<Entry> entries) {
    StringBuilder out = new StringBuilder();
    for (Entry entry : entries) {
      out.append(padRight(entry.product().toUpperCase(Locale.ROOT), 12))
          .append(padLeft(Long.toString(entry.quantity()), 4, " "))
          .append(" x ")
          .append(padLeft(money(entry.cents()), 8, " "))
          .append(padLeft(money(entry.total()), 10, " "))
          .append('\n');
    }
    return out.toString();
  }

  private static String fillIn(String template, Map<String, Object> fields) {
    StringBuilder out = new StringBuilder();
    int start = -1;
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      if (c == '{') {
        start = i + 1;
      } else if (c == '}') {
        out.append(fields.get(template.substring(start, i)));
        start = -1;
      } else if (start < 0) {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static String statement(int customer) {
    List<Entry> entries = entriesFor(customer);
    String total = money(entries.stream().mapToLong(Entry::total).sum());
    return fillIn(
        LETTER,
        Map.of(
            "id",
            customer,
            "count",
            entries.size(),
            "table",
            table(entries),
            "total",
            total,
            "days",
            30));
  }

  private static long digest(String text) {
    long sum = text.length();
    for (int i = 0; i < text.length(); i += 7) {
      sum += text.charAt(i);
    }
    return sum;
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + digest(statement(i))) % 1000003;
    }
    return sum;
  }
}
