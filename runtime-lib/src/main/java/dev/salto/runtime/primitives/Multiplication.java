package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Numeric.Group;
import dev.salto.runtime.internal.facts.Numeric.Operator;
import dev.salto.runtime.internal.facts.Numeric.Result;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.numeric.Generic;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.Operands;

/** Products, quotients and squares. */
public final class Multiplication {
  private Multiplication() {}

  @Primitive(name = "*", effect = PURE)
  @Numeric(group = Group.CLOSED, operator = Operator.MULTIPLY, result = Result.PRODUCT)
  @Traits({Trait.FOLDS_LEFT, Trait.NUMBERS_ONLY})
  public static Object multiply(Object a, Object b) {
    return a instanceof Long ? multiply((long) a, b) : multiplyMixed(a, b);
  }

  public static Object multiply(Object a, long b) {
    return a instanceof Long ? multiply((long) a, b) : multiplyMixed(a, b);
  }

  public static Object multiply(long a, Object b) {
    return b instanceof Long ? multiply(a, (long) b) : multiplyMixed(a, b);
  }

  public static Object multiply(Object a, double b) {
    return a instanceof Double ? (Object) multiply((double) a, b) : multiplyMixed(a, b);
  }

  public static Object multiply(double a, Object b) {
    return b instanceof Double ? (Object) multiply(a, (double) b) : multiplyMixed(a, b);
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

  private static Object multiplyMixed(Object a, Object b) {
    if (a instanceof Double && b instanceof Double) {
      return multiply((double) a, (double) b);
    } else if (a instanceof Double && b instanceof Long) {
      return multiply((double) a, (long) b);
    } else if (a instanceof Long && b instanceof Double) {
      return multiply((long) a, (double) b);
    }
    return Generic.multiply(a, b);
  }

  @Primitive(name = "/", effect = PURE)
  @Numeric(group = Group.CLOSED, operator = Operator.DIVIDE, result = Result.RATIO)
  @Traits(Trait.FOLDS_LEFT)
  public static Object divide(Object a, Object b) {
    return a instanceof Long ? divide((long) a, b) : divideMixed(a, b);
  }

  public static Object divide(Object a, long b) {
    return a instanceof Long ? divide((long) a, b) : divideMixed(a, b);
  }

  public static Object divide(long a, Object b) {
    return b instanceof Long ? divide(a, (long) b) : divideMixed(a, b);
  }

  public static Object divide(Object a, double b) {
    return a instanceof Double ? (Object) divide((double) a, b) : divideMixed(a, b);
  }

  public static Object divide(double a, Object b) {
    return b instanceof Double ? (Object) divide(a, (double) b) : divideMixed(a, b);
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

  private static Object divideMixed(Object a, Object b) {
    if (a instanceof Double && b instanceof Double) {
      return divide((double) a, (double) b);
    } else if (a instanceof Double && b instanceof Long) {
      return divide((double) a, (long) b);
    } else if (a instanceof Long && b instanceof Double) {
      return divide((long) a, (double) b);
    }
    return Generic.divide(a, b);
  }

  @Primitive(name = "square", effect = PURE)
  @Numeric(group = Group.CLOSED, result = Result.SQUARE)
  public static Object square(Object a) {
    return multiply(a instanceof Double ? a : Operands.number("square", a), a);
  }

  public static Object square(long a) {
    return multiply(a, a);
  }

  public static double square(double a) {
    return a * a;
  }
}
