package dev.salto.translator.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Describes the argument counts that a procedure accepts, as in "1 or at least 3". */
final class Arity {
  private final TreeSet<Integer> exact = new TreeSet<>();
  private int openFrom = Integer.MAX_VALUE;

  void add(int required, boolean acceptsMore) {
    if (acceptsMore) {
      openFrom = Math.min(openFrom, required);
    } else {
      exact.add(required);
    }
  }

  @Override
  public String toString() {
    int from = openFrom;
    while (exact.contains(from - 1)) {
      from--;
    }
    List<String> choices = new ArrayList<>();
    exact.headSet(from).forEach(count -> choices.add(count.toString()));
    if (from != Integer.MAX_VALUE) {
      choices.add("at least " + from);
    }
    return choices.isEmpty() ? "no number of" : String.join(" or ", choices);
  }
}
