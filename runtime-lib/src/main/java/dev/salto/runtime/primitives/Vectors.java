package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.READS;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Char;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.data.Range;
import dev.salto.runtime.internal.data.Sharing;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import java.util.Arrays;

/** Vectors. Results are typed {@code Object}, or Java would spread them over varargs. */
public final class Vectors {
  private Vectors() {}

  @Primitive(name = "vector?", effect = TOTAL)
  public static boolean isVector(Object value) {
    return Sharing.isVector(value);
  }

  @Primitive(name = "make-vector", effect = ALLOCATES)
  public static Object makeVector(Object length) {
    return makeVector(length, 0L);
  }

  public static Object makeVector(long length) {
    return makeVector(length, 0L);
  }

  public static Object makeVector(long length, long fill) {
    return makeVector(length, (Object) fill);
  }

  public static Object makeVector(long length, double fill) {
    return makeVector(length, (Object) fill);
  }

  public static Object makeVector(Object length, Object fill) {
    return makeVector(Arguments.size("make-vector", length), fill);
  }

  public static Object makeVector(long length, Object fill) {
    try {
      Object[] items = new Object[Arguments.size("make-vector", length)];
      Arrays.fill(items, fill);
      return items;
    } catch (OutOfMemoryError e) {
      throw Arguments.tooLarge("make-vector", length);
    }
  }

  @Primitive(name = "vector", effect = ALLOCATES)
  @Traits(Trait.CONSTRUCTS)
  public static Object vector(Object... items) {
    return Arrays.copyOf(items, items.length, Object[].class);
  }

  public static Object vector(Object first) {
    return new Object[] {first};
  }

  public static Object vector(Object first, Object second) {
    return new Object[] {first, second};
  }

  public static Object vector(Object first, Object second, Object third) {
    return new Object[] {first, second, third};
  }

  public static Object vector(Object first, Object second, Object third, Object fourth) {
    return new Object[] {first, second, third, fourth};
  }

  public static Object vector(
      Object first, Object second, Object third, Object fourth, Object fifth) {
    return new Object[] {first, second, third, fourth, fifth};
  }

  public static Object vector(
      Object first, Object second, Object third, Object fourth, Object fifth, Object sixth) {
    return new Object[] {first, second, third, fourth, fifth, sixth};
  }

  @Primitive(name = "vector-length", effect = PURE)
  @Numeric(result = Numeric.Result.SIZE)
  public static long vectorLength(Object vector) {
    return Arguments.vector("vector-length", vector).length;
  }

  @Primitive(name = "vector-ref", effect = READS)
  @Traits(Trait.INDEXES)
  public static Object vectorRef(Object vector, Object index) {
    return vectorRef(vector, Arguments.integer("vector-ref", index, vector));
  }

  public static Object vectorRef(Object vector, long index) {
    Object[] items = Arguments.vector("vector-ref", vector);
    return items[Arguments.index("vector-ref", index, items.length, items)];
  }

  @Primitive(name = "vector-set!")
  @Traits(Trait.INDEXES)
  public static void vectorSet(Object vector, Object index, Object value) {
    vectorSet(vector, Arguments.integer("vector-set!", index, vector), value);
  }

  public static void vectorSet(Object vector, long index, long value) {
    vectorSet(vector, index, (Object) value);
  }

  public static void vectorSet(Object vector, long index, double value) {
    vectorSet(vector, index, (Object) value);
  }

  public static void vectorSet(Object vector, long index, Object value) {
    Object[] items = Arguments.vector("vector-set!", vector);
    items[Arguments.index("vector-set!", index, items.length, items)] = value;
  }

  @Primitive(name = "vector->list", effect = ALLOCATES)
  public static Object vectorToList(Object vector) {
    return vectorToList(vector, Range.FIRST, Range.LAST);
  }

  public static Object vectorToList(Object vector, Object start) {
    return vectorToList(vector, start, Range.LAST);
  }

  public static Object vectorToList(Object vector, Object start, Object end) {
    Object[] items = Arguments.vector("vector->list", vector);
    Range range = Range.of("vector->list", items, start, end);
    return ListOps.of(items, range.start, range.end);
  }

  @Primitive(name = "list->vector", effect = ALLOCATES)
  public static Object listToVector(Object list) {
    return ListOps.toArray("list->vector", list);
  }

  @Primitive(name = "vector->string", effect = ALLOCATES)
  public static SchemeString vectorToString(Object vector) {
    return vectorToString(vector, Range.FIRST, Range.LAST);
  }

  public static SchemeString vectorToString(Object vector, Object start) {
    return vectorToString(vector, start, Range.LAST);
  }

  public static SchemeString vectorToString(Object vector, Object start, Object end) {
    Object[] items = Arguments.vector("vector->string", vector);
    Range range = Range.of("vector->string", items, start, end);
    return Strings.fromCharacters("vector->string", items, range.start, range.end);
  }

  @Primitive(name = "string->vector", effect = ALLOCATES)
  public static Object stringToVector(Object string) {
    return stringToVector(string, Range.FIRST, Range.LAST);
  }

  public static Object stringToVector(Object string, Object start) {
    return stringToVector(string, start, Range.LAST);
  }

  public static Object stringToVector(Object string, Object start, Object end) {
    SchemeString text = Strings.copy("string->vector", string, start, end);
    Object[] items = new Object[text.length()];
    for (int i = 0; i < items.length; i++) {
      items[i] = Char.of(text.get(i));
    }
    return items;
  }

  @Primitive(name = "vector-copy", effect = ALLOCATES)
  public static Object vectorCopy(Object vector) {
    return vectorCopy(vector, Range.FIRST, Range.LAST);
  }

  public static Object vectorCopy(Object vector, Object start) {
    return vectorCopy(vector, start, Range.LAST);
  }

  public static Object vectorCopy(Object vector, Object start, Object end) {
    Object[] items = Arguments.vector("vector-copy", vector);
    Range range = Range.of("vector-copy", items, start, end);
    return Arrays.copyOfRange(items, range.start, range.end);
  }

  @Primitive(name = "vector-copy!")
  public static void vectorCopyInto(Object target, Object at, Object source) {
    vectorCopyInto(target, at, source, Range.FIRST, Range.LAST);
  }

  public static void vectorCopyInto(Object target, Object at, Object source, Object start) {
    vectorCopyInto(target, at, source, start, Range.LAST);
  }

  public static void vectorCopyInto(
      Object target, Object at, Object source, Object start, Object end) {
    Object[] to = Arguments.vector("vector-copy!", target);
    Object[] from = Arguments.vector("vector-copy!", source);
    Range range = Range.of("vector-copy!", from, start, end);
    int index = Arguments.destination("vector-copy!", at, range.length(), to.length, to);
    System.arraycopy(from, range.start, to, index, range.length());
  }

  @Primitive(name = "vector-append", effect = ALLOCATES)
  public static Object vectorAppend(Object... vectors) {
    long length = 0;
    for (Object vector : vectors) {
      length += Arguments.vector("vector-append", vector).length;
    }
    Object[] joined = new Object[Arguments.size("vector-append", length)];
    int at = 0;
    for (Object vector : vectors) {
      Object[] part = (Object[]) vector;
      System.arraycopy(part, 0, joined, at, part.length);
      at += part.length;
    }
    return joined;
  }

  @Primitive(name = "vector-fill!")
  public static void vectorFill(Object vector, Object fill) {
    vectorFill(vector, fill, Range.FIRST, Range.LAST);
  }

  public static void vectorFill(Object vector, Object fill, Object start) {
    vectorFill(vector, fill, start, Range.LAST);
  }

  public static void vectorFill(Object vector, Object fill, Object start, Object end) {
    Object[] items = Arguments.vector("vector-fill!", vector);
    Range range = Range.of("vector-fill!", items, start, end);
    Arrays.fill(items, range.start, range.end, fill);
  }
}
