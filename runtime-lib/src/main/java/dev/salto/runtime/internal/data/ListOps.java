package dev.salto.runtime.internal.data;

import dev.salto.runtime.Errors;
import dev.salto.runtime.ListBuilder;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.platform.OutOfLine;

/** Walks and builds lists for primitives. {@code who} is the primitive's Scheme name. */
public final class ListOps {
  /** What {@link #measure} gives for a list that ends in something other than the empty list. */
  public static final int IMPROPER = -1;

  /** What {@link #measure} gives for a list without an end. */
  public static final int CIRCULAR = -2;

  private static final int SUSPICIOUS_LENGTH = 1 << 20;

  private ListOps() {}

  /** The length of a list, or {@link #IMPROPER} or {@link #CIRCULAR} (Brent's algorithm). */
  public static int measure(Object list) {
    return Loops.measure(list);
  }

  public static int length(String who, Object list) {
    int length = measure(list);
    if (length < 0) {
      throw notAList(who, list);
    }
    return length;
  }

  /** Counts a step along {@code list}; once in a long walk, checks that the list has an end. */
  public static int step(String who, Object list, int steps) {
    if (steps == SUSPICIOUS_LENGTH && measure(list) == CIRCULAR) {
      throw notAList(who, list);
    }
    return steps + 1;
  }

  /** Checks that a walk along {@code list} stopped at the empty list. */
  public static void requireEnd(String who, Object list, Object end) {
    if (end != Special.NIL) {
      throw notAList(who, list);
    }
  }

  /** Checks the end of a translated loop, which fails as the procedure that it stands for would. */
  public static void checkEnd(Object end, String who) {
    if (end != Special.NIL) {
      throw who.equals("car") || who.equals("cdr")
          ? Errors.wrongType(who, "a pair", end)
          : notAList(who, end);
    }
  }

  public static RuntimeException notAList(String who, Object value) {
    return Errors.wrongType(who, "a proper list", value);
  }

  public static Object[] toArray(String who, Object list) {
    Object[] items = new Object[length(who, list)];
    Object rest = list;
    for (int i = 0; i < items.length; i++) {
      Pair pair = (Pair) rest;
      items[i] = pair.car;
      rest = pair.cdr;
    }
    return items;
  }

  public static Object of(Object[] items) {
    return of(items, 0, items.length);
  }

  public static Object of(Object[] items, int start, int end) {
    Object list = Special.NIL;
    for (int i = end - 1; i >= start; i--) {
      list = new Pair(items[i], list);
    }
    return list;
  }

  public static Object reverse(String who, Object list) {
    return Loops.reverse(who, list);
  }

  /** Adds the elements of {@code list} to {@code copy}, and returns what the list ends in. */
  public static Object addElements(String who, ListBuilder copy, Object list) {
    Object rest = list;
    for (int steps = 0; rest instanceof Pair pair; steps = step(who, list, steps)) {
      copy.add(pair.car);
      rest = pair.cdr;
    }
    return rest;
  }

  /** A copy of {@code list} that goes on with {@code tail}. */
  public static Object append(Object list, Object tail) {
    return list == Special.NIL ? tail : Loops.append(list, tail);
  }

  /** The loops that programs use most, which gain nothing from being inlined. */
  @SuppressWarnings("serial")
  private static final class Loops extends OutOfLine {
    static int measure(Object list) {
      int length = 0;
      Object rest = list;
      Object landmark = list;
      while (rest instanceof Pair pair) {
        rest = pair.cdr;
        if (rest == landmark) {
          return CIRCULAR;
        }
        if ((++length & 0xff) == 0 && (length & (length - 1)) == 0) {
          landmark = rest;
        }
      }
      return rest == Special.NIL ? length : IMPROPER;
    }

    static Object reverse(String who, Object list) {
      Object reversed = Special.NIL;
      Object rest = list;
      for (int steps = 0; rest instanceof Pair pair; steps = step(who, list, steps)) {
        reversed = new Pair(pair.car, reversed);
        rest = pair.cdr;
      }
      requireEnd(who, list, rest);
      return reversed;
    }

    static Object append(Object list, Object tail) {
      ListBuilder copy = new ListBuilder();
      requireEnd("append", list, addElements("append", copy, list));
      return copy.endWith(tail);
    }
  }
}
