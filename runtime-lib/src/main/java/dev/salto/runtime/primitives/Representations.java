package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Primitive;

/** Tests and casts with which translated code enters its unboxed paths. */
public final class Representations {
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
}
