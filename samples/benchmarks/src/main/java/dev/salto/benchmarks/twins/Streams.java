package dev.salto.benchmarks.twins;

import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The twin of {@code streams.sld}. */
final class Streams {
  private static final class Lazy {
    private final long head;
    private @Nullable Supplier<Lazy> rest;
    private @Nullable Lazy tail;

    Lazy(long head, Supplier<Lazy> rest) {
      this.head = head;
      this.rest = rest;
    }

    Lazy tail() {
      if (rest != null) {
        tail = rest.get();
        rest = null;
      }
      return Objects.requireNonNull(tail);
    }
  }

  private Streams() {}

  private static Lazy iterate(LongUnaryOperator next, long seed) {
    return new Lazy(seed, () -> iterate(next, next.applyAsLong(seed)));
  }

  private static Lazy map(LongUnaryOperator f, Lazy stream) {
    return new Lazy(f.applyAsLong(stream.head), () -> map(f, stream.tail()));
  }

  private static Lazy filter(LongPredicate keep, Lazy stream) {
    while (!keep.test(stream.head)) {
      stream = stream.tail();
    }
    Lazy found = stream;
    return new Lazy(found.head, () -> filter(keep, found.tail()));
  }

  private static Lazy merge(Lazy a, Lazy b) {
    if (a.head < b.head) {
      return new Lazy(a.head, () -> merge(a.tail(), b));
    }
    if (a.head > b.head) {
      return new Lazy(b.head, () -> merge(a, b.tail()));
    }
    return new Lazy(a.head, () -> merge(a.tail(), b.tail()));
  }

  private static Lazy runningTotals(long before, Lazy stream) {
    long total = before + stream.head;
    return new Lazy(total, () -> runningTotals(total, stream.tail()));
  }

  private static long get(Lazy stream, int index) {
    for (int i = 0; i < index; i++) {
      stream = stream.tail();
    }
    return stream.head;
  }

  private static Lazy multiples(long step) {
    return iterate(x -> x + step, step);
  }

  private static Lazy alarms(long seed) {
    Lazy readings = iterate(x -> (x * 75 + 74) % 65537, seed);
    return filter(level -> level > 40, map(reading -> reading % 100, readings));
  }

  private static Lazy timetable(long step) {
    return merge(multiples(step), merge(multiples(5), multiples(7)));
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      long sample = get(runningTotals(0, alarms(i % 1000)), 300) + get(timetable(2 + i % 9), 300);
      sum = (sum + sample) % 1000003;
    }
    return sum;
  }
}
