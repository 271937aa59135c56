package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.FloatRecord;
import dev.salto.runtime.Primitive;

/** Tests and casts with which translated code enters its unboxed paths, and leaves long walks. */
public final class Representations {
  private static final int FAR = 30;

  private Representations() {}

  @Primitive(name = "%fixnum?", library = "", effect = TOTAL)
  public static boolean isFixnum(Object value) {
    return value instanceof Long x && isFixnum(x.longValue());
  }

  /** Whether the magnitude is below 2^60, so that a few such values add without overflow. */
  public static boolean isFixnum(long value) {
    return value > -(1L << 60) && value < 1L << 60;
  }

  @Primitive(name = "%as-fixnum", library = "", effect = PURE)
  public static Object asFixnum(Object value) {
    return value;
  }

  @Primitive(name = "%flonum?", library = "", effect = TOTAL)
  public static boolean isFlonum(Object value) {
    return value instanceof Double;
  }

  @Primitive(name = "%as-flonum", library = "", effect = PURE)
  public static Object asFlonum(Object value) {
    return value;
  }

  /** Whether each field of a {@link FloatRecord} that expects a float has one. */
  @Primitive(name = "%holds-floats?", library = "", effect = Primitive.Effect.READS)
  public static boolean holdsFloats(Object record) {
    return ((FloatRecord) record).holdsOnlyFloats();
  }

  /** Whether a loop that may follow growing data has made enough rounds to drop its callers. */
  @Primitive(name = "%walked-far?", library = "", effect = TOTAL)
  public static boolean hasWalkedFar(Object rounds) {
    return hasWalkedFar((long) rounds);
  }

  public static boolean hasWalkedFar(long rounds) {
    return rounds == FAR;
  }
}
