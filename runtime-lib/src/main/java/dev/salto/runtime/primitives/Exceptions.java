package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.DIVERGES;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.internal.control.Condition;
import dev.salto.runtime.internal.control.Condition.Kind;
import dev.salto.runtime.internal.control.Guard;
import dev.salto.runtime.internal.control.Raising;
import dev.salto.runtime.internal.control.Steps;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;

/** Raising and handling exceptions. */
public final class Exceptions {
  private Exceptions() {}

  @Primitive(name = "with-exception-handler")
  @Traits(Trait.CALLS_ALL)
  public static Object withExceptionHandler(int stack, Object handler, Object thunk) {
    return Raising.withHandler(
        stack,
        Steps.procedure("with-exception-handler", handler),
        Steps.procedure("with-exception-handler", thunk));
  }

  /** {@code selector} maps a condition to the chosen clause as a thunk, or to false. */
  @Primitive(name = "%guard", library = "")
  @Traits({Trait.CALLS_ALL, Trait.TAIL_CALLS})
  public static Object guard(int stack, Object body, Object selector) {
    return Guard.run(stack, (Procedure) body, (Procedure) selector, null);
  }

  /** A {@code guard} that takes every exception. The handler runs once the body has been left. */
  @Primitive(name = "%try-catch", library = "")
  @Traits({Trait.CALLS_ALL, Trait.TAIL_CALLS})
  public static Object tryCatch(int stack, Object body, Object handler) {
    return Guard.run(stack, (Procedure) body, null, (Procedure) handler);
  }

  /** The same for the exceptions that pass {@code test}. The others are raised again. */
  public static Object tryCatch(int stack, Object body, Object test, Object handler) {
    return Guard.run(stack, (Procedure) body, (Procedure) test, (Procedure) handler);
  }

  @Primitive(name = "raise", effect = DIVERGES)
  public static RuntimeException raise(Object value) {
    return Raising.raise(value);
  }

  @Primitive(name = "raise-continuable")
  public static Object raiseContinuable(int stack, Object value) {
    return Raising.raiseContinuable(stack, value);
  }

  @Primitive(name = "error", effect = DIVERGES)
  @Traits(Trait.TEXT_FIRST)
  public static RuntimeException error(Object message, Object... irritants) {
    return Raising.raise(Condition.of(Kind.ERROR, "", message, irritants));
  }

  public static RuntimeException error(Object message, Object irritant) {
    return error(message, new Object[] {irritant});
  }

  @Primitive(name = "assertion-violation", library = "salto conditions", effect = DIVERGES)
  @Traits(Trait.TEXT_SECOND)
  public static RuntimeException assertionViolation(
      Object who, Object message, Object... irritants) {
    if (!(who instanceof Symbol || who instanceof SchemeString || who == Boolean.FALSE)) {
      return Errors.wrongType("assertion-violation", "a symbol, a string or #f", who);
    }
    return Raising.raise(Condition.of(Kind.ASSERTION, who, message, irritants));
  }

  public static RuntimeException assertionViolation(Object who, Object message, Object irritant) {
    return assertionViolation(who, message, new Object[] {irritant});
  }
}
