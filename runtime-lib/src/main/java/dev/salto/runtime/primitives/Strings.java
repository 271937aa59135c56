package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.READS;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Char;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.data.Range;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.text.Ascii;
import dev.salto.runtime.internal.text.CaseFolding;
import dev.salto.runtime.internal.text.LowerCase;
import java.util.Locale;

/** Strings. */
public final class Strings {
  private Strings() {}

  @Primitive(name = "string?", effect = TOTAL)
  public static boolean isString(Object value) {
    return value instanceof SchemeString;
  }

  @Primitive(name = "make-string", effect = ALLOCATES)
  @Traits(Trait.CHARACTER_SECOND)
  public static SchemeString makeString(Object length) {
    return makeString(length, Char.of(' '));
  }

  public static SchemeString makeString(Object length, Object fill) {
    int size = Arguments.size("make-string", length);
    int c = Arguments.character("make-string", fill);
    try {
      SchemeString string = SchemeString.ofLength(size);
      string.fill(c, 0, size);
      return string;
    } catch (OutOfMemoryError e) {
      throw Arguments.tooLarge("make-string", length);
    }
  }

  @Primitive(name = "string", effect = ALLOCATES)
  public static SchemeString stringOf(Object... characters) {
    return fromCharacters("string", characters, 0, characters.length);
  }

  static SchemeString fromCharacters(String who, Object[] characters, int start, int end) {
    SchemeString string = SchemeString.ofLength(end - start);
    for (int i = start; i < end; i++) {
      string.set(i - start, Arguments.character(who, characters[i]));
    }
    return string;
  }

  @Primitive(name = "string-length", effect = PURE)
  @Numeric(result = Numeric.Result.SIZE)
  public static long stringLength(Object string) {
    return Arguments.string("string-length", string).length();
  }

  @Primitive(name = "string-ref", effect = READS)
  @Traits(Trait.INDEXES)
  public static Char stringRef(Object string, Object index) {
    return stringRef(string, Arguments.integer("string-ref", index, string));
  }

  public static Char stringRef(Object string, long index) {
    SchemeString text = Arguments.string("string-ref", string);
    return Char.of(text.get(Arguments.index("string-ref", index, text.length(), text)));
  }

  @Primitive(name = "string-set!")
  @Traits(Trait.INDEXES)
  public static void stringSet(Object string, Object index, Object character) {
    stringSet(string, Arguments.integer("string-set!", index, string), character);
  }

  public static void stringSet(Object string, long index, Object character) {
    SchemeString text = Arguments.string("string-set!", string);
    text.set(
        Arguments.index("string-set!", index, text.length(), text),
        Arguments.character("string-set!", character));
  }

  @Primitive(name = "substring", effect = ALLOCATES)
  public static SchemeString substring(Object string, Object start, Object end) {
    return copy("substring", string, start, end);
  }

  public static SchemeString substring(Object string, long start, long end) {
    return string instanceof SchemeString text && 0 <= start && start <= end && end <= text.length()
        ? text.substring((int) start, (int) end)
        : copy("substring", string, start, end);
  }

  public static SchemeString substring(Object string, Object start) {
    return substring(string, start, Range.LAST);
  }

  @Primitive(name = "string-copy", effect = ALLOCATES)
  @Traits(Trait.TEXT_FIRST)
  public static SchemeString stringCopy(Object string) {
    return stringCopy(string, Range.FIRST, Range.LAST);
  }

  public static SchemeString stringCopy(Object string, Object start) {
    return stringCopy(string, start, Range.LAST);
  }

  public static SchemeString stringCopy(Object string, Object start, Object end) {
    return copy("string-copy", string, start, end);
  }

  static SchemeString copy(String who, Object string, Object start, Object end) {
    SchemeString text = Arguments.string(who, string);
    Range range = Range.of(who, text, start, end);
    return text.substring(range.start, range.end);
  }

  @Primitive(name = "string-append", effect = ALLOCATES)
  @Traits(Trait.READS_STRINGS)
  public static SchemeString stringAppend(Object... strings) {
    long length = 0;
    for (Object string : strings) {
      length += lengthOfPart(string);
    }
    SchemeString joined = withRoomFor(length);
    int at = 0;
    for (Object string : strings) {
      at = copyPart(string, joined, at);
    }
    return joined;
  }

  public static SchemeString stringAppend(Object first, Object second) {
    SchemeString joined = withRoomFor(lengthOfPart(first) + lengthOfPart(second));
    copyPart(second, joined, copyPart(first, joined, 0));
    return joined;
  }

  public static SchemeString stringAppend(Object first, Object second, Object third) {
    SchemeString joined =
        withRoomFor(lengthOfPart(first) + lengthOfPart(second) + lengthOfPart(third));
    copyPart(third, joined, copyPart(second, joined, copyPart(first, joined, 0)));
    return joined;
  }

  private static long lengthOfPart(Object part) {
    return part instanceof String literal
        ? literal.length()
        : Arguments.string("string-append", part).length();
  }

  private static SchemeString withRoomFor(long length) {
    return SchemeString.ofLength(Arguments.size("string-append", length));
  }

  /** Gives the index after the part. */
  private static int copyPart(Object part, SchemeString joined, int at) {
    if (part instanceof SchemeString text) {
      joined.copyFrom(at, text, 0, text.length());
      return at + text.length();
    }
    String literal = (String) part;
    joined.copyLatin1(at, literal);
    return at + literal.length();
  }

  @Primitive(name = "string->list", effect = ALLOCATES)
  @Traits(Trait.TEXT_FIRST)
  public static Object stringToList(Object string) {
    return stringToList(string, Range.FIRST, Range.LAST);
  }

  public static Object stringToList(Object string, Object start) {
    return stringToList(string, start, Range.LAST);
  }

  public static Object stringToList(Object string, Object start, Object end) {
    SchemeString text = Arguments.string("string->list", string);
    Range range = Range.of("string->list", text, start, end);
    Object list = Special.NIL;
    for (int i = range.end - 1; i >= range.start; i--) {
      list = new Pair(Char.of(text.get(i)), list);
    }
    return list;
  }

  @Primitive(name = "list->string", effect = ALLOCATES)
  public static SchemeString listToString(Object list) {
    SchemeString string = SchemeString.ofLength(ListOps.length("list->string", list));
    int index = 0;
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      string.set(index++, Arguments.character("list->string", pair.car));
    }
    return string;
  }

  /** {@code (list->string (reverse list))}, without the list in between. */
  @Primitive(name = "%reversed->string", library = "", effect = ALLOCATES)
  public static SchemeString reversedListToString(Object list) {
    int index = ListOps.length("reverse", list);
    SchemeString string = SchemeString.ofLength(index);
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      if (!(pair.car instanceof Char character)) {
        return listToString(ListOps.reverse("reverse", list));
      }
      string.set(--index, character.codePoint);
    }
    return string;
  }

  @Primitive(name = "string-copy!")
  public static void stringCopyInto(Object target, Object at, Object source) {
    stringCopyInto(target, at, source, Range.FIRST, Range.LAST);
  }

  public static void stringCopyInto(Object target, Object at, Object source, Object start) {
    stringCopyInto(target, at, source, start, Range.LAST);
  }

  public static void stringCopyInto(
      Object target, Object at, Object source, Object start, Object end) {
    SchemeString to = Arguments.string("string-copy!", target);
    SchemeString from = Arguments.string("string-copy!", source);
    Range range = Range.of("string-copy!", from, start, end);
    int index = Arguments.destination("string-copy!", at, range.length(), to.length(), to);
    to.copyFrom(index, from, range.start, range.end);
  }

  @Primitive(name = "string-fill!")
  public static void stringFill(Object string, Object fill) {
    stringFill(string, fill, Range.FIRST, Range.LAST);
  }

  public static void stringFill(Object string, Object fill, Object start) {
    stringFill(string, fill, start, Range.LAST);
  }

  public static void stringFill(Object string, Object fill, Object start, Object end) {
    SchemeString text = Arguments.string("string-fill!", string);
    Range range = Range.of("string-fill!", text, start, end);
    text.fill(Arguments.character("string-fill!", fill), range.start, range.end);
  }

  @Primitive(name = "string-upcase", library = "scheme char", effect = ALLOCATES)
  public static SchemeString stringUpcase(Object string) {
    SchemeString text = Arguments.string("string-upcase", string);
    SchemeString ascii = Ascii.withOtherCase(text, 'a');
    return ascii != null ? ascii : SchemeString.of(text.toString().toUpperCase(Locale.ROOT));
  }

  /** With the bounds that SRFI 13 allows. */
  public static SchemeString stringUpcase(Object string, Object start) {
    return stringUpcase(string, start, Range.LAST);
  }

  public static SchemeString stringUpcase(Object string, Object start, Object end) {
    return stringUpcase(copy("string-upcase", string, start, end));
  }

  @Primitive(name = "string-downcase", library = "scheme char", effect = ALLOCATES)
  public static SchemeString stringDowncase(Object string) {
    SchemeString text = Arguments.string("string-downcase", string);
    SchemeString ascii = Ascii.withOtherCase(text, 'A');
    return ascii != null ? ascii : SchemeString.of(LowerCase.of(text.toString()));
  }

  /** With the bounds that SRFI 13 allows. */
  public static SchemeString stringDowncase(Object string, Object start) {
    return stringDowncase(string, start, Range.LAST);
  }

  public static SchemeString stringDowncase(Object string, Object start, Object end) {
    return stringDowncase(copy("string-downcase", string, start, end));
  }

  @Primitive(name = "string-foldcase", library = "scheme char", effect = ALLOCATES)
  public static SchemeString stringFoldcase(Object string) {
    return CaseFolding.full(Arguments.string("string-foldcase", string));
  }
}
