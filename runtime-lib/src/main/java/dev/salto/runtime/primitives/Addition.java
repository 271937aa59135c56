package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.numeric.Generic;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.Operands;

/** Sums, differences and negation. */
public final class Addition {
  private Addition() {}

  @Primitive(name = "+", effect = PURE)
  public static Object add(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return add(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? add(x.doubleValue(), b) : Generic.add(a, b);
  }

  public static Object add(Object a, long b) {
    if (a instanceof Long x) {
      return add(x.longValue(), b);
    }
    return a instanceof Double x ? add(x.doubleValue(), b) : Generic.add(a, b);
  }

  public static Object add(long a, Object b) {
    if (b instanceof Long x) {
      return add(a, x.longValue());
    }
    return b instanceof Double x ? add(a, x.doubleValue()) : Generic.add(a, b);
  }

  public static Object add(Object a, double b) {
    if (a instanceof Double x) {
      return add(x.doubleValue(), b);
    }
    return a instanceof Long x ? add(x.longValue(), b) : Generic.add(a, b);
  }

  public static Object add(double a, Object b) {
    if (b instanceof Double x) {
      return add(a, x.doubleValue());
    }
    return b instanceof Long x ? add(a, x.longValue()) : Generic.add(a, b);
  }

  public static Object add(long a, long b) {
    long sum = a + b;
    return Integers.sumOverflows(a, b, sum) ? Integers.add(a, b) : (Object) sum;
  }

  public static double add(double a, double b) {
    return a + b;
  }

  public static double add(double a, long b) {
    return a + b;
  }

  public static double add(long a, double b) {
    return a + b;
  }

  public static Object add(Object a, Object b, Object c) {
    return add(add(a, b), c);
  }

  public static Object add(Object... operands) {
    Object result = operands.length == 0 ? (Object) 0L : Operands.number("+", operands[0]);
    for (int i = 1; i < operands.length; i++) {
      result = add(result, operands[i]);
    }
    return result;
  }

  @Primitive(name = "-", effect = PURE)
  public static Object subtract(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return subtract(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? subtract(x.doubleValue(), b) : Generic.subtract(a, b);
  }

  public static Object subtract(Object a, long b) {
    if (a instanceof Long x) {
      return subtract(x.longValue(), b);
    }
    return a instanceof Double x ? subtract(x.doubleValue(), b) : Generic.subtract(a, b);
  }

  public static Object subtract(long a, Object b) {
    if (b instanceof Long x) {
      return subtract(a, x.longValue());
    }
    return b instanceof Double x ? subtract(a, x.doubleValue()) : Generic.subtract(a, b);
  }

  public static Object subtract(Object a, double b) {
    if (a instanceof Double x) {
      return subtract(x.doubleValue(), b);
    }
    return a instanceof Long x ? subtract(x.longValue(), b) : Generic.subtract(a, b);
  }

  public static Object subtract(double a, Object b) {
    if (b instanceof Double x) {
      return subtract(a, x.doubleValue());
    }
    return b instanceof Long x ? subtract(a, x.longValue()) : Generic.subtract(a, b);
  }

  public static Object subtract(long a, long b) {
    long difference = a - b;
    return Integers.differenceOverflows(a, b, difference)
        ? Integers.subtract(a, b)
        : (Object) difference;
  }

  public static double subtract(double a, double b) {
    return a - b;
  }

  public static double subtract(double a, long b) {
    return a - b;
  }

  public static double subtract(long a, double b) {
    return a - b;
  }

  public static Object subtract(Object a, Object b, Object c) {
    return subtract(subtract(a, b), c);
  }

  public static Object subtract(Object a) {
    if (a instanceof Long x) {
      return subtract(x.longValue());
    }
    return a instanceof Double x ? (Object) subtract(x.doubleValue()) : Generic.negate(a);
  }

  public static Object subtract(long a) {
    return subtract(0L, a);
  }

  public static double subtract(double a) {
    return -a;
  }

  public static Object subtract(Object first, Object... rest) {
    Object result = rest.length == 0 ? subtract(first) : first;
    for (Object operand : rest) {
      result = subtract(result, operand);
    }
    return result;
  }
}
