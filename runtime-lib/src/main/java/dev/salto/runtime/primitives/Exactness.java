package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;

import dev.salto.runtime.Complex;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Numeric.Group;
import dev.salto.runtime.internal.facts.Numeric.Operator;
import dev.salto.runtime.internal.facts.Numeric.Result;
import dev.salto.runtime.internal.numeric.Generic;
import dev.salto.runtime.internal.numeric.Operands;

/** Conversions between exact and inexact numbers. */
public final class Exactness {
  private Exactness() {}

  @Primitive(name = "exact", effect = PURE)
  @Numeric(result = Result.SAME_INTEGER)
  public static Object exact(Object a) {
    if (a instanceof Double x) {
      return exact(x.doubleValue());
    } else if (a instanceof Complex z) {
      return Complex.of(exact(z.real()), exact(z.imaginary()));
    }
    return Operands.number("exact", a);
  }

  public static long exact(long a) {
    return a;
  }

  public static Object exact(double a) {
    long whole = (long) a;
    return whole == a && whole != Long.MAX_VALUE
        ? (Object) whole
        : Operands.rationalValue("exact", a);
  }

  @Primitive(name = "inexact", effect = PURE)
  @Numeric(group = Group.FLOATING, operator = Operator.TO_DOUBLE, result = Result.DOUBLE)
  public static Object inexact(Object a) {
    if (a instanceof Long x) {
      return x.doubleValue();
    }
    return a instanceof Double ? a : Generic.inexact(Operands.number("inexact", a));
  }

  public static double inexact(long a) {
    return (double) a;
  }

  public static double inexact(double a) {
    return a;
  }

  @Primitive(name = "inexact->exact", library = "scheme r5rs", effect = PURE)
  public static Object inexactToExact(Object a) {
    return exact(a);
  }

  public static long inexactToExact(long a) {
    return exact(a);
  }

  public static Object inexactToExact(double a) {
    return exact(a);
  }

  @Primitive(name = "exact->inexact", library = "scheme r5rs", effect = PURE)
  @Numeric(group = Group.FLOATING, operator = Operator.TO_DOUBLE, result = Result.DOUBLE)
  public static Object exactToInexact(Object a) {
    return inexact(a);
  }

  public static double exactToInexact(long a) {
    return inexact(a);
  }

  public static double exactToInexact(double a) {
    return inexact(a);
  }
}
