package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Numeric.Group;
import dev.salto.runtime.internal.facts.Numeric.Operator;
import dev.salto.runtime.internal.facts.Numeric.Result;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.numeric.Generic;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.Operands;

/** Sums, differences and negation. */
public final class Addition {
  private Addition() {}

  @Primitive(name = "+", effect = PURE)
  @Numeric(group = Group.CLOSED, operator = Operator.ADD, result = Result.SUM)
  @Traits({Trait.FOLDS_LEFT, Trait.NUMBERS_ONLY})
  public static Object add(Object a, Object b) {
    return a instanceof Long ? add((long) a, b) : addMixed(a, b);
  }

  public static Object add(Object a, long b) {
    return a instanceof Long ? add((long) a, b) : addMixed(a, b);
  }

  public static Object add(long a, Object b) {
    return b instanceof Long ? add(a, (long) b) : addMixed(a, b);
  }

  public static Object add(Object a, double b) {
    return a instanceof Double ? (Object) add((double) a, b) : addMixed(a, b);
  }

  public static Object add(double a, Object b) {
    return b instanceof Double ? (Object) add(a, (double) b) : addMixed(a, b);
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

  /** {@code (fold + seed numbers)}, with no box for each partial sum. */
  @Primitive(name = "%sum", library = "", effect = Primitive.Effect.READS)
  public static Object sumOf(Object seed, Object numbers) {
    return Sums.of(seed, numbers);
  }

  /** {@code (apply + numbers)}. */
  @Primitive(name = "%sum-all", library = "", effect = Primitive.Effect.READS)
  public static Object sumOfAll(Object numbers) {
    return ListOps.length("apply", numbers) == 0
        ? (Object) 0L
        : Sums.of(Operands.number("+", Pairs.car(numbers)), Pairs.cdr(numbers));
  }

  private static Object addMixed(Object a, Object b) {
    if (a instanceof Double && b instanceof Double) {
      return add((double) a, (double) b);
    } else if (a instanceof Double && b instanceof Long) {
      return add((double) a, (long) b);
    } else if (a instanceof Long && b instanceof Double) {
      return add((long) a, (double) b);
    }
    return Generic.add(a, b);
  }

  @Primitive(name = "-", effect = PURE)
  @Numeric(group = Group.CLOSED, operator = Operator.SUBTRACT, result = Result.SUM)
  @Traits({Trait.FOLDS_LEFT, Trait.NUMBERS_ONLY})
  public static Object subtract(Object a, Object b) {
    return a instanceof Long ? subtract((long) a, b) : subtractMixed(a, b);
  }

  public static Object subtract(Object a, long b) {
    return a instanceof Long ? subtract((long) a, b) : subtractMixed(a, b);
  }

  public static Object subtract(long a, Object b) {
    return b instanceof Long ? subtract(a, (long) b) : subtractMixed(a, b);
  }

  public static Object subtract(Object a, double b) {
    return a instanceof Double ? (Object) subtract((double) a, b) : subtractMixed(a, b);
  }

  public static Object subtract(double a, Object b) {
    return b instanceof Double ? (Object) subtract(a, (double) b) : subtractMixed(a, b);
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

  private static Object subtractMixed(Object a, Object b) {
    if (a instanceof Double && b instanceof Double) {
      return subtract((double) a, (double) b);
    } else if (a instanceof Double && b instanceof Long) {
      return subtract((double) a, (long) b);
    } else if (a instanceof Long && b instanceof Double) {
      return subtract((long) a, (double) b);
    }
    return Generic.subtract(a, b);
  }
}
