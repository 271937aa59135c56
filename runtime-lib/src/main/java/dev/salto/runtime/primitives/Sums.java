package dev.salto.runtime.primitives;

import dev.salto.runtime.Interrupts;
import dev.salto.runtime.Pair;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.platform.OutOfLine;

/** Adds up a list from the left. It stays unboxed while the numbers are of one kind. */
@SuppressWarnings("serial")
final class Sums extends OutOfLine {
  private static final int RUN = 1024;

  private Sums() {}

  static Object of(Object seed, Object numbers) {
    Object total = seed;
    Object rest = numbers;
    while (rest instanceof Pair first) {
      Interrupts.poll(); // The list may be circular.
      total = Addition.add(first.car, total);
      rest = first.cdr;
      int room = RUN;
      if (total instanceof Long start) {
        long sum = start;
        for (;
            room > 0
                && rest instanceof Pair pair
                && pair.car instanceof Long term
                && !Integers.sumOverflows(sum, term, sum + term);
            room--) {
          sum += term;
          rest = pair.cdr;
        }
        total = sum;
      } else if (total instanceof Double start) {
        double sum = start;
        for (; room > 0 && rest instanceof Pair pair && pair.car instanceof Double term; room--) {
          sum += term;
          rest = pair.cdr;
        }
        total = sum;
      }
    }
    ListOps.checkEnd(rest, "fold");
    return total;
  }
}
