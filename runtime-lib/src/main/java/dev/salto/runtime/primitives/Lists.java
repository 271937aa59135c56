package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.READS;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Interrupts;
import dev.salto.runtime.ListBuilder;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.Tower;

/** Lists. A circular or improper list, where a proper one is needed, is an error. */
public final class Lists {
  private Lists() {}

  @Primitive(name = "list?", effect = READS)
  public static boolean isList(Object value) {
    return ListOps.measure(value) >= 0;
  }

  @Primitive(name = "list", effect = ALLOCATES)
  @Traits({Trait.CONSTRUCTS, Trait.SYNTAX_CARRIER})
  public static Object list(Object... items) {
    return ListOps.of(items);
  }

  public static Pair list(Object first) {
    return new Pair(first, Special.NIL);
  }

  public static Pair list(Object first, Object second) {
    return new Pair(first, list(second));
  }

  public static Pair list(Object first, Object second, Object third) {
    return new Pair(first, list(second, third));
  }

  public static Pair list(Object first, Object second, Object third, Object fourth) {
    return new Pair(first, list(second, third, fourth));
  }

  public static Pair list(Object first, Object second, Object third, Object fourth, Object fifth) {
    return new Pair(first, list(second, third, fourth, fifth));
  }

  @Primitive(name = "make-list", effect = ALLOCATES)
  public static Object makeList(Object length) {
    return makeList(length, Special.UNSPECIFIED);
  }

  public static Object makeList(Object length, Object fill) {
    Object list = Special.NIL;
    for (int i = Arguments.size("make-list", length); i > 0; i--) {
      list = new Pair(fill, list);
    }
    return list;
  }

  @Primitive(name = "length", effect = READS)
  @Numeric(result = Numeric.Result.SIZE)
  public static long length(Object list) {
    return ListOps.length("length", list);
  }

  @Primitive(name = "append", effect = ALLOCATES)
  public static Object append(Object... lists) {
    Object joined = lists.length == 0 ? Special.NIL : lists[lists.length - 1];
    for (int i = lists.length - 2; i >= 0; i--) {
      joined = append(lists[i], joined);
    }
    return joined;
  }

  public static Object append(Object list, Object tail) {
    return ListOps.append(list, tail);
  }

  public static Object append(Object first, Object second, Object tail) {
    return append(first, append(second, tail));
  }

  @Primitive(name = "list-copy", effect = ALLOCATES)
  public static Object listCopy(Object list) {
    ListBuilder copy = new ListBuilder();
    return copy.endWith(ListOps.addElements("list-copy", copy, list));
  }

  @Primitive(name = "reverse", effect = ALLOCATES)
  public static Object reverse(Object list) {
    return ListOps.reverse("reverse", list);
  }

  @Primitive(name = "list-tail", effect = READS)
  @Traits(Trait.NOT_AT_BUILD_TIME)
  public static Object listTail(Object list, Object index) {
    return listTail(list, Arguments.integer("list-tail", index, list));
  }

  public static Object listTail(Object list, long index) {
    return drop("list-tail", list, index);
  }

  @Primitive(name = "list-ref", effect = READS)
  @Traits(Trait.NOT_AT_BUILD_TIME)
  public static Object listRef(Object list, Object index) {
    return listRef(list, Arguments.integer("list-ref", index, list));
  }

  public static Object listRef(Object list, long index) {
    return pairAt("list-ref", list, index).car;
  }

  @Primitive(name = "list-set!")
  @Traits(Trait.CHANGES_PAIRS)
  public static void listSet(Object list, Object index, Object value) {
    pairAt("list-set!", list, Arguments.integer("list-set!", index, list)).car = value;
  }

  private static Pair pairAt(String who, Object list, long index) {
    if (drop(who, list, index) instanceof Pair pair) {
      return pair;
    }
    throw Errors.outOfRange(who, index, list);
  }

  private static Object drop(String who, Object list, long count) {
    Object rest = list;
    long remaining = count;
    while (remaining > 0 && rest instanceof Pair pair) {
      Interrupts.poll(); // The list may be circular.
      rest = pair.cdr;
      remaining--;
    }
    if (remaining != 0) {
      throw Errors.outOfRange(who, count, list);
    }
    return rest;
  }

  @Primitive(name = "memq", effect = READS)
  @Traits(Trait.NOT_AT_BUILD_TIME)
  public static Object memq(Object key, Object list) {
    boolean isNumber = key instanceof Number;
    Object rest = list;
    for (int steps = 0; rest instanceof Pair pair; steps = ListOps.step("memq", list, steps)) {
      if (key == pair.car || (isNumber && Equivalence.isEq(key, pair.car))) {
        return pair;
      }
      rest = pair.cdr;
    }
    ListOps.requireEnd("memq", list, rest);
    return Boolean.FALSE;
  }

  @Primitive(name = "memv", effect = READS)
  @Traits(Trait.NOT_AT_BUILD_TIME)
  public static Object memv(Object key, Object list) {
    Object rest = list;
    for (int steps = 0; rest instanceof Pair pair; steps = ListOps.step("memv", list, steps)) {
      if (Equivalence.isEqv(key, pair.car)) {
        return pair;
      }
      rest = pair.cdr;
    }
    ListOps.requireEnd("memv", list, rest);
    return Boolean.FALSE;
  }

  @Primitive(name = "assq", effect = READS)
  @Traits(Trait.NOT_AT_BUILD_TIME)
  public static Object assq(Object key, Object list) {
    boolean isNumber = key instanceof Number;
    Object rest = list;
    for (int steps = 0; rest instanceof Pair pair; steps = ListOps.step("assq", list, steps)) {
      if (!(pair.car instanceof Pair entry)) {
        throw Pairs.notAPair("assq", pair.car);
      } else if (key == entry.car || (isNumber && Equivalence.isEq(key, entry.car))) {
        return entry;
      }
      rest = pair.cdr;
    }
    ListOps.requireEnd("assq", list, rest);
    return Boolean.FALSE;
  }

  @Primitive(name = "assv", effect = READS)
  @Traits(Trait.NOT_AT_BUILD_TIME)
  public static Object assv(Object key, Object list) {
    Object rest = list;
    for (int steps = 0; rest instanceof Pair pair; steps = ListOps.step("assv", list, steps)) {
      if (!(pair.car instanceof Pair entry)) {
        throw Pairs.notAPair("assv", pair.car);
      } else if (Equivalence.isEqv(key, entry.car)) {
        return entry;
      }
      rest = pair.cdr;
    }
    ListOps.requireEnd("assv", list, rest);
    return Boolean.FALSE;
  }

  /** The number of rounds of a loop that stands for {@code who}, such as {@code iota}. */
  @Primitive(name = "%checked-count", library = "", effect = PURE)
  @Numeric(result = Numeric.Result.COUNT)
  public static long checkedCount(Object count, Object who) {
    if (!Tower.isExactInteger(count) || Integers.signum(count) < 0) {
      throw Errors.wrongType(who.toString(), "a non-negative exact integer", count);
    }
    // No loop gets that far.
    return Representations.isFixnum(count) ? (long) count : 1L << 59;
  }

  /** The list that such a loop would count through. */
  @Primitive(name = "%indexes", library = "", effect = ALLOCATES)
  public static Object indexes(Object count, Object who) {
    Object list = Special.NIL;
    for (long index = checkedCount(count, who) - 1; index >= 0; index--) {
      list = new Pair(index, list);
    }
    return list;
  }

  /** Ends a loop that stands for {@code who}, such as {@code map}, over a list. */
  @Primitive(name = "%check-list-end", library = "", effect = PURE)
  public static void checkListEnd(Object rest, Object who) {
    ListOps.checkEnd(rest, who.toString());
  }
}
