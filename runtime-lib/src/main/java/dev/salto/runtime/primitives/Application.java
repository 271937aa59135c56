package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.Signal;
import dev.salto.runtime.Special;
import dev.salto.runtime.Values;
import dev.salto.runtime.internal.control.Steps;
import dev.salto.runtime.internal.control.Traversal;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;

/** Calls with computed arguments, and multiple values. */
public final class Application {
  private static final Object NO_VALUES = Values.of();

  private Application() {}

  @Primitive(name = "procedure?", effect = TOTAL)
  public static boolean isProcedure(Object value) {
    return value instanceof Procedure;
  }

  /** Not called {@code apply}, which a method of every procedure class would hide. */
  @Primitive(name = "apply")
  @Traits({Trait.CALLS_FIRST, Trait.TAIL_CALLS})
  public static Object applyTo(int stack, Object procedure, Object arguments) {
    Procedure callee = Calls.tail(stack, Steps.procedure("apply", procedure));
    if (arguments instanceof Pair first) {
      if (first.cdr == Special.NIL) {
        return callee.call(stack - 1, first.car);
      } else if (first.cdr instanceof Pair second && second.cdr == Special.NIL) {
        return callee.call(stack - 1, first.car, second.car);
      }
    }
    return callee.apply(stack - 1, ListOps.toArray("apply", arguments));
  }

  public static Object applyTo(int stack, Object procedure, Object first, Object arguments) {
    ListOps.length("apply", arguments);
    return applyTo(stack, procedure, new Pair(first, arguments));
  }

  public static Object applyTo(
      int stack, Object procedure, Object first, Object second, Object third, Object... others) {
    Object[] operands = Traversal.all(third, others);
    Object arguments = operands[others.length];
    ListOps.length("apply", arguments);
    for (int i = others.length - 1; i >= 0; i--) {
      arguments = new Pair(operands[i], arguments);
    }
    return applyTo(stack, procedure, new Pair(first, new Pair(second, arguments)));
  }

  @Primitive(name = "values", effect = PURE, multipleValues = true)
  public static Object values(Object... items) {
    return Values.of(items);
  }

  public static Object values() {
    return NO_VALUES;
  }

  public static Object values(Object only) {
    return only;
  }

  public static Object values(Object first, Object second) {
    return Values.two(first, second);
  }

  public static Object values(Object first, Object second, Object third) {
    return Values.three(first, second, third);
  }

  @Primitive(name = "call-with-values")
  @Traits({Trait.CALLS_ALL, Trait.TAIL_CALLS})
  public static Object callWithValues(int stack, Object producer, Object consumer) {
    Procedure thunk = Steps.procedure("call-with-values", producer);
    Procedure receiver = Steps.procedure("call-with-values", consumer);
    Object results = Calls.callee(stack, thunk).call(stack - 1);
    if (results instanceof Signal && !(results instanceof Values)) {
      return Steps.then(stack, results, (more, resumed) -> consume(more, receiver, resumed));
    }
    return consume(stack, receiver, results);
  }

  private static Object consume(int stack, Procedure consumer, Object results) {
    Procedure callee = Calls.tail(stack, consumer);
    if (!(results instanceof Values values)) {
      return callee.call(stack - 1, results);
    }
    return values.count() == 2
        ? callee.call(stack - 1, values.first(), values.second())
        : values.count() == 3
            ? callee.call(stack - 1, values.first(), values.second(), values.get(2))
            : callee.apply(stack - 1, values.toArray());
  }
}
