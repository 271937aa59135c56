package dev.salto.translator.back.debug;

import dev.salto.translator.back.emit.SourceMap;
import dev.salto.translator.back.emit.SourceMap.Expression;
import dev.salto.translator.model.source.Span;
import java.util.Arrays;
import java.util.Optional;

/** Looks up the Scheme behind a range of generated Java. */
final class Origins {
  /** By their starts, and of those that start together the outermost first. */
  private final Expression[] expressions;

  private final int[] starts;

  /** For each, the index of the one around it, or -1. */
  private final int[] parents;

  Origins(SourceMap map) {
    expressions = map.expressions().toArray(new Expression[0]);
    Arrays.sort(
        expressions, (a, b) -> a.start() == b.start() ? b.end() - a.end() : a.start() - b.start());
    starts = new int[expressions.length];
    parents = new int[expressions.length];
    for (int i = 0; i < expressions.length; i++) {
      starts[i] = expressions[i].start();
      parents[i] = reaching(starts[i], i - 1);
    }
  }

  /** The origin of the method's innermost expression around an offset. */
  Optional<Span> around(int offset, SourceMap.Method method) {
    int index = reaching(offset, firstFrom(offset + 1) - 1);
    return index >= 0 && starts[index] >= method.start()
        ? Optional.of(expressions[index].origin())
        : Optional.empty();
  }

  /** The origin of the first expression that starts in a range. */
  Optional<Span> firstIn(int start, int end) {
    int index = firstFrom(start);
    return index < starts.length && starts[index] < end
        ? Optional.of(expressions[index].origin())
        : Optional.empty();
  }

  /** Goes outwards from an expression to one that ends after the offset; -1 if none does. */
  private int reaching(int offset, int innermost) {
    int index = innermost;
    while (index >= 0 && expressions[index].end() <= offset) {
      index = parents[index];
    }
    return index;
  }

  /** The index of the first expression that starts at the offset or later. */
  private int firstFrom(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    while (index > 0 && starts[index - 1] == offset) {
      index--;
    }
    return index < 0 ? -index - 1 : index;
  }
}
