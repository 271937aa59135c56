package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.READS;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Vectors as Java arrays of a primitive type, where the translator has seen each of their uses. */
public final class UnboxedVectors {
  private UnboxedVectors() {}

  @Primitive(name = "%make-long-vector", library = "", effect = ALLOCATES)
  public static Object makeLongVector(Object length, Object fill) {
    return make(long.class, length, fill);
  }

  @Primitive(name = "%long-vector-ref", library = "", effect = READS)
  @Traits(Trait.INDEXES)
  @Numeric(result = Numeric.Result.COUNT)
  public static long longVectorRef(Object vector, Object index) {
    return longVectorRef(vector, integer("vector-ref", index, vector));
  }

  public static long longVectorRef(Object vector, long index) {
    long[] items = (long[]) vector;
    return items[index("vector-ref", index, items.length, items)];
  }

  @Primitive(name = "%long-vector-set!", library = "")
  @Traits(Trait.INDEXES)
  public static void longVectorSet(Object vector, Object index, Object value) {
    longVectorSet(vector, integer("vector-set!", index, vector), value);
  }

  public static void longVectorSet(Object vector, long index, Object value) {
    longVectorSet(vector, index, (long) value);
  }

  public static void longVectorSet(Object vector, long index, long value) {
    long[] items = (long[]) vector;
    items[index("vector-set!", index, items.length, items)] = value;
  }

  @Primitive(name = "%make-double-vector", library = "", effect = ALLOCATES)
  public static Object makeDoubleVector(Object length, Object fill) {
    return make(double.class, length, fill);
  }

  @Primitive(name = "%double-vector-ref", library = "", effect = READS)
  @Traits(Trait.INDEXES)
  public static double doubleVectorRef(Object vector, Object index) {
    return doubleVectorRef(vector, integer("vector-ref", index, vector));
  }

  public static double doubleVectorRef(Object vector, long index) {
    double[] items = (double[]) vector;
    return items[index("vector-ref", index, items.length, items)];
  }

  @Primitive(name = "%double-vector-set!", library = "")
  @Traits(Trait.INDEXES)
  public static void doubleVectorSet(Object vector, Object index, Object value) {
    doubleVectorSet(vector, integer("vector-set!", index, vector), value);
  }

  public static void doubleVectorSet(Object vector, long index, Object value) {
    doubleVectorSet(vector, index, (double) value);
  }

  public static void doubleVectorSet(Object vector, long index, double value) {
    double[] items = (double[]) vector;
    items[index("vector-set!", index, items.length, items)] = value;
  }

  @Primitive(name = "%make-boolean-vector", library = "", effect = ALLOCATES)
  public static Object makeBooleanVector(Object length, Object fill) {
    return make(boolean.class, length, fill);
  }

  @Primitive(name = "%boolean-vector-ref", library = "", effect = READS)
  @Traits(Trait.INDEXES)
  public static boolean booleanVectorRef(Object vector, Object index) {
    return booleanVectorRef(vector, integer("vector-ref", index, vector));
  }

  public static boolean booleanVectorRef(Object vector, long index) {
    boolean[] items = (boolean[]) vector;
    return items[index("vector-ref", index, items.length, items)];
  }

  @Primitive(name = "%boolean-vector-set!", library = "")
  @Traits(Trait.INDEXES)
  public static void booleanVectorSet(Object vector, Object index, Object value) {
    booleanVectorSet(vector, integer("vector-set!", index, vector), value);
  }

  public static void booleanVectorSet(Object vector, long index, Object value) {
    boolean[] items = (boolean[]) vector;
    items[index("vector-set!", index, items.length, items)] = (boolean) value;
  }

  @Primitive(name = "%unboxed-vector-length", library = "", effect = PURE)
  @Numeric(result = Numeric.Result.SIZE)
  public static long unboxedVectorLength(Object vector) {
    return Array.getLength(vector);
  }

  @Primitive(name = "%unboxed-vector-fill!", library = "")
  public static void unboxedVectorFill(Object vector, Object fill) {
    if (vector instanceof long[] items) {
      Arrays.fill(items, (long) fill);
    } else if (vector instanceof double[] items) {
      Arrays.fill(items, (double) fill);
    } else {
      Arrays.fill((boolean[]) vector, (boolean) fill);
    }
  }

  private static Object make(Class<?> element, Object length, Object fill) {
    Object vector;
    try {
      vector = Array.newInstance(element, Arguments.size("make-vector", length));
    } catch (OutOfMemoryError e) {
      throw Arguments.tooLarge("make-vector", length);
    }
    unboxedVectorFill(vector, fill);
    return vector;
  }

  private static long integer(String who, Object index, Object vector) {
    return index instanceof Long integer ? integer : Arguments.integer(who, index, boxed(vector));
  }

  private static int index(String who, long index, int length, Object vector) {
    int narrow = (int) index;
    return narrow == index && narrow >= 0 && narrow < length ? narrow : refuse(who, index, vector);
  }

  private static int refuse(String who, long index, Object vector) {
    throw Errors.outOfRange(who, index, boxed(vector));
  }

  /** An error shows an ordinary vector. */
  private static Object[] boxed(Object vector) {
    Object[] items = new Object[Array.getLength(vector)];
    for (int i = 0; i < items.length; i++) {
      Object item = Array.get(vector, i);
      items[i] = item instanceof Boolean truth ? Boolean.valueOf(truth.booleanValue()) : item;
    }
    return items;
  }
}
