package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The twin of {@code invoices.sld}. */
final class Invoices {
  private record Fraction(long top, long bottom) {
    static Fraction of(long top, long bottom) {
      long divisor = gcd(Math.abs(top), bottom);
      return new Fraction(top / divisor, bottom / divisor);
    }

    static Fraction of(long whole) {
      return new Fraction(whole, 1);
    }

    private static long gcd(long a, long b) {
      return b == 0 ? a : gcd(b, a % b);
    }

    Fraction plus(Fraction other) {
      long sum =
          Math.addExact(
              Math.multiplyExact(top, other.bottom), Math.multiplyExact(other.top, bottom));
      return of(sum, Math.multiplyExact(bottom, other.bottom));
    }

    Fraction minus(Fraction other) {
      return plus(new Fraction(-other.top, other.bottom));
    }

    Fraction times(Fraction other) {
      return of(Math.multiplyExact(top, other.top), Math.multiplyExact(bottom, other.bottom));
    }

    boolean exceeds(Fraction other) {
      return Math.multiplyExact(top, other.bottom) > Math.multiplyExact(other.top, bottom);
    }

    long roundToEven() {
      long floor = Math.floorDiv(top, bottom);
      long twice = 2 * (top - floor * bottom);
      return twice > bottom || twice == bottom && floor % 2 != 0 ? floor + 1 : floor;
    }
  }

  private enum Category {
    FOOD,
    BOOKS,
    TOOLS,
    TOYS
  }

  private record Line(Category category, Fraction price, long quantity) {
    Fraction gross() {
      return price.times(Fraction.of(quantity));
    }
  }

  private record Rule(Predicate<Line> condition, Fraction discount) {}

  private static final List<Category> CATEGORIES = List.of(Category.values());
  private static final Fraction HUNDRED = Fraction.of(100);
  private static final Fraction CHEAP = Fraction.of(999, 100);
  private static final Fraction FOOD_TAX = Fraction.of(7, 100);
  private static final Fraction BOOK_TAX = Fraction.of(11, 200);
  private static final Fraction FULL_TAX = Fraction.of(19, 100);
  private static final Fraction SHIPPING = Fraction.of(495, 100);
  private static final List<Rule> RULES =
      List.of(
          new Rule(line -> line.quantity() >= 10, Fraction.of(1, 10)),
          new Rule(line -> line.category() == Category.BOOKS, Fraction.of(1, 20)),
          new Rule(line -> line.gross().exceeds(Fraction.of(250)), Fraction.of(3, 40)),
          new Rule(line -> CHEAP.exceeds(line.price()), Fraction.of(1, 50)));

  private Invoices() {}

  private static List<Line> linesFor(int order) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Fraction price = Fraction.of(199 + (order + 3L) * (i + 17) * 37 % 9000, 100);
      lines.add(new Line(CATEGORIES.get((order + i) % 4), price, 1 + (order + i * 5) % 14));
    }
    return lines;
  }

  private static Fraction taxRate(Category category) {
    return switch (category) {
      case FOOD -> FOOD_TAX;
      case BOOKS -> BOOK_TAX;
      default -> FULL_TAX;
    };
  }

  private static Fraction roundToCents(Fraction amount) {
    return Fraction.of(amount.times(HUNDRED).roundToEven(), 100);
  }

  private static Fraction net(Line line) {
    Fraction amount = line.gross();
    for (Rule rule : RULES) {
      if (rule.condition().test(line)) {
        amount = amount.times(Fraction.of(1).minus(rule.discount()));
      }
    }
    return roundToCents(amount);
  }

  private static Fraction withTax(Line line) {
    Fraction amount = net(line);
    return amount.plus(roundToCents(amount.times(taxRate(line.category()))));
  }

  private static long totalCents(int order) {
    Fraction subtotal = Fraction.of(0);
    for (Line line : linesFor(order)) {
      subtotal = subtotal.plus(withTax(line));
    }
    Fraction shipping = subtotal.exceeds(Fraction.of(4000)) ? Fraction.of(0) : SHIPPING;
    return subtotal.plus(shipping).times(HUNDRED).top();
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + totalCents(i)) % 1000003;
    }
    return sum;
  }
}
