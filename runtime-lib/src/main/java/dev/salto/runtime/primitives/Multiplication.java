package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.numeric.Generic;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.Operands;

/** Products, quotients and squares. */
public final class Multiplication {
  private Multiplication() {}

  @Primitive(name = "*", effect = PURE)
  public static Object multiply(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return multiply(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? multiply(x.doubleValue(), b) : Generic.multiply(a, b);
  }

  public static Object multiply(Object a, long b) {
    if (a instanceof Long x) {
      return multiply(x.longValue(), b);
    }
    return a instanceof Double x ? multiply(x.doubleValue(), b) : Generic.multiply(a, b);
  }

  public static Object multiply(long a, Object b) {
    if (b instanceof Long x) {
      return multiply(a, x.longValue());
    }
    return b instanceof Double x ? multiply(a, x.doubleValue()) : Generic.multiply(a, b);
  }

  public static Object multiply(Object a, double b) {
    if (a instanceof Double x) {
      return multiply(x.doubleValue(), b);
    }
    return a instanceof Long x ? multiply(x.longValue(), b) : Generic.multiply(a, b);
  }

  public static Object multiply(double a, Object b) {
    if (b instanceof Double x) {
      return multiply(a, x.doubleValue());
    }
    return b instanceof Long x ? multiply(a, x.longValue()) : Generic.multiply(a, b);
  }

  public static Object multiply(long a, long b) {
    long product = a * b;
    return Integers.productOverflows(a, b, product) ? Integers.multiply(a, b) : (Object) product;
  }

  public static double multiply(double a, double b) {
    return a * b;
  }

  public static double multiply(double a, long b) {
    return a * b;
  }

  public static double multiply(long a, double b) {
    return a * b;
  }

  public static Object multiply(Object a, Object b, Object c) {
    return multiply(multiply(a, b), c);
  }

  public static Object multiply(Object... operands) {
    Object result = operands.length == 0 ? (Object) 1L : Operands.number("*", operands[0]);
    for (int i = 1; i < operands.length; i++) {
      result = multiply(result, operands[i]);
    }
    return result;
  }

  @Primitive(name = "/", effect = PURE)
  public static Object divide(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return divide(x.longValue(), y.longValue());
    }
    return a instanceof Double x ? divide(x.doubleValue(), b) : Generic.divide(a, b);
  }

  public static Object divide(Object a, long b) {
    if (a instanceof Long x) {
      return divide(x.longValue(), b);
    }
    return a instanceof Double x ? divide(x.doubleValue(), b) : Generic.divide(a, b);
  }

  public static Object divide(long a, Object b) {
    if (b instanceof Long x) {
      return divide(a, x.longValue());
    }
    return b instanceof Double x ? divide(a, x.doubleValue()) : Generic.divide(a, b);
  }

  public static Object divide(Object a, double b) {
    if (a instanceof Double x) {
      return divide(x.doubleValue(), b);
    }
    return a instanceof Long x ? divide(x.longValue(), b) : Generic.divide(a, b);
  }

  public static Object divide(double a, Object b) {
    if (b instanceof Double x) {
      return divide(a, x.doubleValue());
    }
    return b instanceof Long x ? divide(a, x.longValue()) : Generic.divide(a, b);
  }

  public static Object divide(long a, long b) {
    return b > 0 && a % b == 0 ? (Object) (a / b) : Generic.divide(a, b);
  }

  public static double divide(double a, double b) {
    return a / b;
  }

  public static double divide(double a, long b) {
    return a / b;
  }

  public static double divide(long a, double b) {
    return a / b;
  }

  public static Object divide(Object a, Object b, Object c) {
    return divide(divide(a, b), c);
  }

  public static Object divide(Object first, Object... rest) {
    Object result = rest.length == 0 ? divide(1L, first) : first;
    for (Object operand : rest) {
      result = divide(result, operand);
    }
    return result;
  }

  @Primitive(name = "square", effect = PURE)
  public static Object square(Object a) {
    return multiply(Operands.number("square", a), a);
  }

  public static Object square(long a) {
    return multiply(a, a);
  }

  public static double square(double a) {
    return a * a;
  }
}
