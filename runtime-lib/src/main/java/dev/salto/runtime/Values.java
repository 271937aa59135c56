package dev.salto.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Zero or several values on their way to a continuation. */
public final class Values extends Signal {
  private final Object first;
  private final Object second;

  /** Null for two values, and {@link All} for a number that has no fields of its own. */
  private final @Nullable Object third;

  private static final class All {
    final Object[] items;

    All(Object[] items) {
      this.items = items;
    }
  }

  private Values(Object first, Object second, @Nullable Object third) {
    this.first = first;
    this.second = second;
    this.third = third;
  }

  Values(Object[] items) {
    this(
        items.length > 0 ? items[0] : Special.UNSPECIFIED,
        items.length > 1 ? items[1] : Special.UNSPECIFIED,
        new All(items));
  }

  /** Two values. */
  public static Values two(Object first, Object second) {
    return new Values(first, second, null);
  }

  /** Three values. */
  public static Values three(Object first, Object second, Object third) {
    return new Values(first, second, third);
  }

  /** The result that delivers {@code items}; a single item stands for itself. */
  public static Object of(Object... items) {
    return items.length == 1 ? items[0] : new Values(items);
  }

  /** How many values there are. */
  public int count() {
    return third == null ? 2 : third instanceof All all ? all.items.length : 3;
  }

  /** The value at {@code index}. */
  public Object get(int index) {
    return third instanceof All all
        ? all.items[index]
        : index == 0 ? first : index == 1 ? second : Objects.requireNonNull(third);
  }

  /** The first value. */
  public Object first() {
    return first;
  }

  /** The second value. */
  public Object second() {
    return second;
  }

  /** The values from {@code index} on, as a fresh list. */
  public Object rest(int index) {
    return Procedure.rest(toArray(), index);
  }

  /** The values, in a fresh array. */
  public Object[] toArray() {
    return third instanceof All all
        ? all.items.clone()
        : third == null ? new Object[] {first, second} : new Object[] {first, second, third};
  }
}
