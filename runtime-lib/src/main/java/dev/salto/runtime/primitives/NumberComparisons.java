package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.numeric.Generic;
import dev.salto.runtime.internal.numeric.Operands;
import dev.salto.runtime.internal.numeric.Reals;

/**
 * Numeric equality and order. An integer and a flonum are compared by their exact values, and every
 * operand is checked even when the answer is already known.
 */
public final class NumberComparisons {
  private NumberComparisons() {}

  @Primitive(name = "=", effect = PURE)
  public static boolean numberEquals(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return numberEquals(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? numberEquals(x.doubleValue(), b) : Generic.areEqual(a, b);
  }

  public static boolean numberEquals(Object a, long b) {
    if (a instanceof Long x) {
      return numberEquals(x.longValue(), b);
    }
    return a instanceof Double x ? numberEquals(x.doubleValue(), b) : Generic.areEqual(a, b);
  }

  public static boolean numberEquals(long a, Object b) {
    if (b instanceof Long x) {
      return numberEquals(a, x.longValue());
    }
    return b instanceof Double x ? numberEquals(a, x.doubleValue()) : Generic.areEqual(a, b);
  }

  public static boolean numberEquals(Object a, double b) {
    if (a instanceof Double x) {
      return numberEquals(x.doubleValue(), b);
    }
    return a instanceof Long x ? numberEquals(x.longValue(), b) : Generic.areEqual(a, b);
  }

  public static boolean numberEquals(double a, Object b) {
    if (b instanceof Double x) {
      return numberEquals(a, x.doubleValue());
    }
    return b instanceof Long x ? numberEquals(a, x.longValue()) : Generic.areEqual(a, b);
  }

  public static boolean numberEquals(long a, long b) {
    return a == b;
  }

  public static boolean numberEquals(double a, double b) {
    return a == b;
  }

  public static boolean numberEquals(long a, double b) {
    return Reals.compare(a, b) == 0;
  }

  public static boolean numberEquals(double a, long b) {
    return 0 == Reals.compare(b, a);
  }

  public static boolean numberEquals(Object a, Object b, Object c) {
    return numberEquals(a, b) & numberEquals(b, c);
  }

  public static boolean numberEquals(Object first, Object... rest) {
    Object previous = Operands.number("=", first);
    boolean holds = true;
    for (Object next : rest) {
      holds &= numberEquals(previous, next);
      previous = next;
    }
    return holds;
  }

  @Primitive(name = "<", effect = PURE)
  public static boolean lessThan(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return lessThan(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? lessThan(x.doubleValue(), b) : Reals.compare("<", a, b) < 0;
  }

  public static boolean lessThan(Object a, long b) {
    if (a instanceof Long x) {
      return lessThan(x.longValue(), b);
    }
    return a instanceof Double x ? lessThan(x.doubleValue(), b) : Reals.compare("<", a, b) < 0;
  }

  public static boolean lessThan(long a, Object b) {
    if (b instanceof Long x) {
      return lessThan(a, x.longValue());
    }
    return b instanceof Double x ? lessThan(a, x.doubleValue()) : Reals.compare("<", a, b) < 0;
  }

  public static boolean lessThan(Object a, double b) {
    if (a instanceof Double x) {
      return lessThan(x.doubleValue(), b);
    }
    return a instanceof Long x ? lessThan(x.longValue(), b) : Reals.compare("<", a, b) < 0;
  }

  public static boolean lessThan(double a, Object b) {
    if (b instanceof Double x) {
      return lessThan(a, x.doubleValue());
    }
    return b instanceof Long x ? lessThan(a, x.longValue()) : Reals.compare("<", a, b) < 0;
  }

  public static boolean lessThan(long a, long b) {
    return a < b;
  }

  public static boolean lessThan(double a, double b) {
    return a < b;
  }

  public static boolean lessThan(long a, double b) {
    return Reals.compare(a, b) < 0;
  }

  public static boolean lessThan(double a, long b) {
    return 0 < Reals.compare(b, a);
  }

  public static boolean lessThan(Object a, Object b, Object c) {
    return lessThan(a, b) & lessThan(b, c);
  }

  public static boolean lessThan(Object first, Object... rest) {
    Object previous = Operands.real("<", first);
    boolean holds = true;
    for (Object next : rest) {
      holds &= lessThan(previous, next);
      previous = next;
    }
    return holds;
  }

  @Primitive(name = ">", effect = PURE)
  public static boolean greaterThan(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return greaterThan(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? greaterThan(x.doubleValue(), b) : Reals.compare(">", a, b) > 0;
  }

  public static boolean greaterThan(Object a, long b) {
    if (a instanceof Long x) {
      return greaterThan(x.longValue(), b);
    }
    return a instanceof Double x ? greaterThan(x.doubleValue(), b) : Reals.compare(">", a, b) > 0;
  }

  public static boolean greaterThan(long a, Object b) {
    if (b instanceof Long x) {
      return greaterThan(a, x.longValue());
    }
    return b instanceof Double x ? greaterThan(a, x.doubleValue()) : Reals.compare(">", a, b) > 0;
  }

  public static boolean greaterThan(Object a, double b) {
    if (a instanceof Double x) {
      return greaterThan(x.doubleValue(), b);
    }
    return a instanceof Long x ? greaterThan(x.longValue(), b) : Reals.compare(">", a, b) > 0;
  }

  public static boolean greaterThan(double a, Object b) {
    if (b instanceof Double x) {
      return greaterThan(a, x.doubleValue());
    }
    return b instanceof Long x ? greaterThan(a, x.longValue()) : Reals.compare(">", a, b) > 0;
  }

  public static boolean greaterThan(long a, long b) {
    return a > b;
  }

  public static boolean greaterThan(double a, double b) {
    return a > b;
  }

  public static boolean greaterThan(long a, double b) {
    return Reals.compare(a, b) > 0;
  }

  public static boolean greaterThan(double a, long b) {
    return 0 > Reals.compare(b, a);
  }

  public static boolean greaterThan(Object a, Object b, Object c) {
    return greaterThan(a, b) & greaterThan(b, c);
  }

  public static boolean greaterThan(Object first, Object... rest) {
    Object previous = Operands.real(">", first);
    boolean holds = true;
    for (Object next : rest) {
      holds &= greaterThan(previous, next);
      previous = next;
    }
    return holds;
  }

  @Primitive(name = "<=", effect = PURE)
  public static boolean lessOrEqual(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return lessOrEqual(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? lessOrEqual(x.doubleValue(), b) : Reals.compare("<=", a, b) <= 0;
  }

  public static boolean lessOrEqual(Object a, long b) {
    if (a instanceof Long x) {
      return lessOrEqual(x.longValue(), b);
    }
    return a instanceof Double x ? lessOrEqual(x.doubleValue(), b) : Reals.compare("<=", a, b) <= 0;
  }

  public static boolean lessOrEqual(long a, Object b) {
    if (b instanceof Long x) {
      return lessOrEqual(a, x.longValue());
    }
    return b instanceof Double x ? lessOrEqual(a, x.doubleValue()) : Reals.compare("<=", a, b) <= 0;
  }

  public static boolean lessOrEqual(Object a, double b) {
    if (a instanceof Double x) {
      return lessOrEqual(x.doubleValue(), b);
    }
    return a instanceof Long x ? lessOrEqual(x.longValue(), b) : Reals.compare("<=", a, b) <= 0;
  }

  public static boolean lessOrEqual(double a, Object b) {
    if (b instanceof Double x) {
      return lessOrEqual(a, x.doubleValue());
    }
    return b instanceof Long x ? lessOrEqual(a, x.longValue()) : Reals.compare("<=", a, b) <= 0;
  }

  public static boolean lessOrEqual(long a, long b) {
    return a <= b;
  }

  public static boolean lessOrEqual(double a, double b) {
    return a <= b;
  }

  public static boolean lessOrEqual(long a, double b) {
    return Reals.compare(a, b) <= 0;
  }

  public static boolean lessOrEqual(double a, long b) {
    return 0 <= Reals.compare(b, a);
  }

  public static boolean lessOrEqual(Object a, Object b, Object c) {
    return lessOrEqual(a, b) & lessOrEqual(b, c);
  }

  public static boolean lessOrEqual(Object first, Object... rest) {
    Object previous = Operands.real("<=", first);
    boolean holds = true;
    for (Object next : rest) {
      holds &= lessOrEqual(previous, next);
      previous = next;
    }
    return holds;
  }

  @Primitive(name = ">=", effect = PURE)
  public static boolean greaterOrEqual(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return greaterOrEqual(x.longValue(), y.longValue());
    }
    return a instanceof Double x
        ? greaterOrEqual(x.doubleValue(), b)
        : Reals.compare(">=", a, b) >= 0;
  }

  public static boolean greaterOrEqual(Object a, long b) {
    if (a instanceof Long x) {
      return greaterOrEqual(x.longValue(), b);
    }
    return a instanceof Double x
        ? greaterOrEqual(x.doubleValue(), b)
        : Reals.compare(">=", a, b) >= 0;
  }

  public static boolean greaterOrEqual(long a, Object b) {
    if (b instanceof Long x) {
      return greaterOrEqual(a, x.longValue());
    }
    return b instanceof Double x
        ? greaterOrEqual(a, x.doubleValue())
        : Reals.compare(">=", a, b) >= 0;
  }

  public static boolean greaterOrEqual(Object a, double b) {
    if (a instanceof Double x) {
      return greaterOrEqual(x.doubleValue(), b);
    }
    return a instanceof Long x ? greaterOrEqual(x.longValue(), b) : Reals.compare(">=", a, b) >= 0;
  }

  public static boolean greaterOrEqual(double a, Object b) {
    if (b instanceof Double x) {
      return greaterOrEqual(a, x.doubleValue());
    }
    return b instanceof Long x ? greaterOrEqual(a, x.longValue()) : Reals.compare(">=", a, b) >= 0;
  }

  public static boolean greaterOrEqual(long a, long b) {
    return a >= b;
  }

  public static boolean greaterOrEqual(double a, double b) {
    return a >= b;
  }

  public static boolean greaterOrEqual(long a, double b) {
    return Reals.compare(a, b) >= 0;
  }

  public static boolean greaterOrEqual(double a, long b) {
    return 0 >= Reals.compare(b, a);
  }

  public static boolean greaterOrEqual(Object a, Object b, Object c) {
    return greaterOrEqual(a, b) & greaterOrEqual(b, c);
  }

  public static boolean greaterOrEqual(Object first, Object... rest) {
    Object previous = Operands.real(">=", first);
    boolean holds = true;
    for (Object next : rest) {
      holds &= greaterOrEqual(previous, next);
      previous = next;
    }
    return holds;
  }
}
