package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.READS;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.data.Equality;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;

/** The equivalence predicates, and booleans. */
public final class Equivalence {
  private Equivalence() {}

  @Primitive(name = "eq?", effect = TOTAL)
  @Traits(Trait.EQUIVALENCE)
  public static boolean isEq(Object a, Object b) {
    return a == b || ((a instanceof Long || a instanceof Double) && isSameNumber(a, b));
  }

  /** Unboxed numbers are boxed afresh at each use, so their boxes' identity means nothing. */
  private static boolean isSameNumber(Object a, Object b) {
    return a instanceof Long integer ? integer.equals(b) : ((Double) a).equals(b);
  }

  @Primitive(name = "eqv?", effect = TOTAL)
  @Traits(Trait.EQUIVALENCE)
  public static boolean isEqv(Object a, Object b) {
    return Equality.eqv(a, b);
  }

  @Primitive(name = "equal?", effect = READS)
  @Traits(Trait.EQUIVALENCE)
  public static boolean isEqual(Object a, Object b) {
    return a == b || Equality.equal(a, b);
  }

  @Primitive(name = "not", effect = TOTAL)
  public static boolean not(Object value) {
    return value == Boolean.FALSE;
  }

  @Primitive(name = "boolean?", effect = TOTAL)
  public static boolean isBoolean(Object value) {
    return value instanceof Boolean;
  }

  @Primitive(name = "boolean=?", effect = PURE)
  public static boolean booleansEqual(Object first, Object... rest) {
    return allSame("boolean=?", Boolean.class, "a boolean", first, rest);
  }

  static boolean allSame(String who, Class<?> type, String expected, Object first, Object[] rest) {
    boolean same = true;
    for (int i = -1; i < rest.length; i++) {
      Object value = i < 0 ? first : rest[i];
      if (!type.isInstance(value)) {
        throw Errors.wrongType(who, expected, value);
      }
      same &= value == first;
    }
    return same;
  }
}
