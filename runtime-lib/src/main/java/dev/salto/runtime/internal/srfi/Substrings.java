package dev.salto.runtime.internal.srfi;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.READS;

import dev.salto.runtime.Char;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.data.Range;

/**
 * The loops over strings that SRFIs 13, 130 and 135 share. {@code who} is a symbol that names the
 * caller in errors, {@code folds} says whether to ignore case, and {@code bounds} is a list of an
 * optional start and end for each string in turn.
 */
public final class Substrings {
  private static final String LIBRARY = "salto internal substrings";

  private Substrings() {}

  @Primitive(name = "common-prefix", library = LIBRARY, effect = READS)
  public static long commonPrefix(Object who, Object folds, Object a, Object b, Object bounds) {
    return slice(who, folds, a, bounds).commonPrefix(last(who, folds, b, later(bounds)));
  }

  @Primitive(name = "common-suffix", library = LIBRARY, effect = READS)
  public static long commonSuffix(Object who, Object folds, Object a, Object b, Object bounds) {
    Slice first = slice(who, folds, a, bounds);
    return first.backwards().commonPrefix(last(who, folds, b, later(bounds)).backwards());
  }

  @Primitive(name = "prefix-of?", library = LIBRARY, effect = READS)
  public static boolean isPrefixOf(Object who, Object folds, Object a, Object b, Object bounds) {
    return commonPrefix(who, folds, a, b, bounds) == slice(who, folds, a, bounds).length();
  }

  @Primitive(name = "suffix-of?", library = LIBRARY, effect = READS)
  public static boolean isSuffixOf(Object who, Object folds, Object a, Object b, Object bounds) {
    return commonSuffix(who, folds, a, b, bounds) == slice(who, folds, a, bounds).length();
  }

  /** Negative, zero or positive as {@code a} comes before, with or after {@code b}. */
  @Primitive(name = "order-of", library = LIBRARY, effect = READS)
  public static long orderOf(Object who, Object folds, Object a, Object b, Object bounds) {
    return slice(who, folds, a, bounds).compareTo(last(who, folds, b, later(bounds)));
  }

  /** The index of the first {@code b} in {@code a}, or false. */
  @Primitive(name = "first-occurrence", library = LIBRARY, effect = READS)
  public static Object firstOccurrence(
      Object who, Object folds, Object a, Object b, Object bounds) {
    Slice whole = slice(who, folds, a, bounds);
    int offset = whole.indexOf(last(who, folds, b, later(bounds)));
    return offset < 0 ? Boolean.FALSE : Long.valueOf((long) whole.first() + offset);
  }

  @Primitive(name = "last-occurrence", library = LIBRARY, effect = READS)
  public static Object lastOccurrence(Object who, Object a, Object b, Object bounds) {
    Slice whole = slice(who, false, a, bounds).backwards();
    Slice pattern = last(who, false, b, later(bounds)).backwards();
    int offset = whole.indexOf(pattern);
    return offset < 0
        ? Boolean.FALSE
        : Long.valueOf(whole.first() + 1L - offset - pattern.length());
  }

  /** What {@code seek} does with checked bounds, for a character or a character set. */
  @Primitive(name = "seek-member", library = LIBRARY, effect = READS)
  public static Object seekMember(
      Object string, Object criterion, Object wanted, Object from, Object limit, Object step) {
    SchemeString text = (SchemeString) string;
    int end = ((Long) limit).intValue();
    int stride = ((Long) step).intValue();
    for (int i = ((Long) from).intValue(); i != end; i += stride) {
      int c = text.get(i);
      boolean meets =
          criterion instanceof Char one ? c == one.codePoint : ((CharSet) criterion).contains(c);
      if (meets == (wanted != Boolean.FALSE)) {
        return (long) i;
      }
    }
    return Boolean.FALSE;
  }

  @Primitive(name = "reversed-copy", library = LIBRARY, effect = ALLOCATES)
  public static SchemeString reversedCopy(Object who, Object string, Object bounds) {
    return last(who, false, string, bounds).backwards().copy();
  }

  @Primitive(name = "folded-copy", library = LIBRARY, effect = ALLOCATES)
  public static SchemeString foldedCopy(Object who, Object string, Object bounds) {
    return last(who, true, string, bounds).copy();
  }

  /** Each character that follows a cased one in lower case, and each other in title case. */
  @Primitive(name = "titled-copy", library = LIBRARY, effect = ALLOCATES)
  public static SchemeString titledCopy(Object who, Object string, Object bounds) {
    SchemeString copy = last(who, false, string, bounds).copy();
    boolean afterCased = false;
    for (int i = 0; i < copy.length(); i++) {
      int c = copy.get(i);
      copy.set(i, afterCased ? Character.toLowerCase(c) : Character.toTitleCase(c));
      afterCased = UnicodeClass.CASED.test(c);
    }
    return copy;
  }

  @Primitive(name = "string-of-chars", library = LIBRARY, effect = ALLOCATES)
  public static SchemeString stringOfChars(Object who, Object list, Object reversed) {
    Object[] characters = ListOps.toArray(who.toString(), list);
    SchemeString string = SchemeString.ofLength(characters.length);
    for (int i = 0; i < characters.length; i++) {
      int index = reversed == Boolean.FALSE ? i : characters.length - 1 - i;
      string.set(index, Arguments.character(who.toString(), characters[i]));
    }
    return string;
  }

  /** A fresh string of those in a list, with {@code delimiter} between each two. */
  @Primitive(name = "joined-strings", library = LIBRARY, effect = ALLOCATES)
  public static SchemeString joinedStrings(Object who, Object list, Object delimiter) {
    String name = who.toString();
    SchemeString between = Arguments.string(name, delimiter);
    Object[] parts = ListOps.toArray(name, list);
    long length = Math.max(0L, parts.length - 1L) * between.length();
    for (Object part : parts) {
      length += Arguments.string(name, part).length();
    }
    SchemeString joined = SchemeString.ofLength(Arguments.size(name, length));
    int at = 0;
    for (int i = 0; i < parts.length; i++) {
      if (i > 0 && between.length() > 0) {
        joined.copyFrom(at, between, 0, between.length());
        at += between.length();
      }
      SchemeString part = (SchemeString) parts[i];
      joined.copyFrom(at, part, 0, part.length());
      at += part.length();
    }
    return joined;
  }

  private static Slice slice(Object who, Object folds, Object string, Object bounds) {
    SchemeString text = Arguments.string(who.toString(), string);
    Object start = bounds instanceof Pair first ? first.car : Range.FIRST;
    Object end = rest(bounds) instanceof Pair second ? second.car : Range.LAST;
    Range range = Range.of(who.toString(), text, start, end);
    return new Slice(text, range.start, range.length(), 1, folds != Boolean.FALSE);
  }

  /** The slice for the last two of the bounds. */
  private static Slice last(Object who, Object folds, Object string, Object bounds) {
    if (later(bounds) != Special.NIL) {
      throw Errors.assertion(who.toString(), "too many arguments", later(bounds));
    }
    return slice(who, folds, string, bounds);
  }

  private static Object later(Object bounds) {
    return rest(rest(bounds));
  }

  private static Object rest(Object list) {
    return list instanceof Pair pair ? pair.cdr : list;
  }
}
