package dev.salto.runtime;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.Methods.Method1;
import dev.salto.runtime.Methods.Method2;
import dev.salto.runtime.Methods.Method3;
import dev.salto.runtime.Methods.Method4;
import dev.salto.runtime.Methods.Method5;
import dev.salto.runtime.Methods.Method6;
import dev.salto.runtime.Methods.Method7;
import dev.salto.runtime.Methods.Method8;
import dev.salto.runtime.internal.control.DeferredCallee;
import dev.salto.runtime.internal.control.PendingCall;
import dev.salto.runtime.internal.control.SharedProcedures;
import dev.salto.runtime.internal.control.Signals;
import dev.salto.runtime.internal.control.ValueCounts;
import org.jspecify.annotations.Nullable;

/** How generated code calls procedures and receives their results. */
public final class Calls {

  private Calls() {}

  /** What to call for a non-tail call of {@code operator}; it grows the stack if need be. */
  public static Procedure callee(int stack, Object operator) {
    return stack >= 0 && operator instanceof Procedure
        ? (Procedure) operator
        : DeferredCallee.growing(operator);
  }

  /** What to call for a non-tail call of {@code operator}, where the callee tests the depth. */
  public static Procedure callee(Object operator) {
    return operator instanceof Procedure procedure ? procedure : DeferredCallee.growing(operator);
  }

  /** What to call for a tail call of {@code operator}; now and then it gives a pending call. */
  public static Procedure tail(int stack, Object operator) {
    return PendingCall.mayRunOn(stack) && operator instanceof Procedure
        ? (Procedure) operator
        : DeferredCallee.bouncing(stack, operator);
  }

  /** Whether a tail call must return to the trampoline, to free the frames of earlier ones. */
  public static boolean mustBounce(int stack) {
    return stack % PendingCall.RUN_LENGTH < PendingCall.WINDOW;
  }

  /** The one value of a non-tail call. The caller is a barrier to continuations. */
  public static Object value(int stack, Object result) {
    return result instanceof Signal ? ValueCounts.one(Signals.results(stack, result)) : result;
  }

  /** The value or {@link Values} of a non-tail call. The caller is a barrier to continuations. */
  public static Object results(int stack, Object result) {
    return result instanceof Signal ? Signals.results(stack, result) : result;
  }

  /** The one value of a non-tail call, or a {@link Capture} that the caller must pass on. */
  public static Object valueOrCapture(int stack, Object result) {
    return result instanceof Signal
        ? ValueCounts.one(Signals.resultsOrCapture(stack, result))
        : result;
  }

  /** The value or {@link Values} of a non-tail call, or a {@link Capture} to pass on. */
  public static Object resultsOrCapture(int stack, Object result) {
    return result instanceof PendingCall ? Signals.resultsOrCapture(stack, result) : result;
  }

  /** The one value of a non-tail call, with the budget that a signal carries. */
  public static Object value(Object result) {
    return result instanceof Signal ? Signals.value(result) : result;
  }

  /** Whether the one value of a non-tail call is true. */
  public static boolean holds(Object result) {
    return value(result) != Boolean.FALSE;
  }

  /** The value or {@link Values} of a non-tail call, with the budget that a signal carries. */
  public static Object results(Object result) {
    return result instanceof Signal ? Signals.results(result) : result;
  }

  /**
   * The one value of a non-tail call or a {@link Capture}, with the budget that a signal carries.
   */
  public static Object valueOrCapture(Object result) {
    return result instanceof Signal ? Signals.valueOrCapture(result) : result;
  }

  /** The results of a non-tail call or a {@link Capture}, with the budget that a signal carries. */
  public static Object resultsOrCapture(Object result) {
    return result instanceof PendingCall ? Signals.resultsOrCapture(result) : result;
  }

  /** What a non-tail call gave, as exactly {@code count} values. */
  public static Values receive(Object results, int count) {
    return results instanceof Values values && values.count() == count
        ? values
        : finishAndReceive(results, count);
  }

  private static Values finishAndReceive(Object results, int count) {
    Values values = asValues(results);
    if (values.count() != count) {
      throw ValueCounts.mismatch("", count, values);
    }
    return values;
  }

  /** What a non-tail call gave, as {@code count} values or more. */
  public static Values receiveAtLeast(Object results, int count) {
    Values values = asValues(results);
    if (values.count() < count) {
      throw ValueCounts.mismatch("at least ", count, values);
    }
    return values;
  }

  private static Values asValues(Object result) {
    Object results = result instanceof Values ? result : results(result);
    return results instanceof Values values ? values : new Values(new Object[] {results});
  }

  /** Whether {@code value} counts as true: anything but {@code #f} does. */
  public static boolean isTrue(Object value) {
    return value != Boolean.FALSE;
  }

  /** Whether {@code value} is {@code #f}. */
  public static boolean isFalse(Object value) {
    return value == Boolean.FALSE;
  }

  /** The value of the variable {@code name}, which is null until it is initialised. */
  public static Object defined(@Nullable Object value, String name) {
    if (value == null) {
      throw Errors.assertion(name, "variable used before its initialisation");
    }
    return value;
  }

  /** The one object that stands for the primitive of that name, in every class. */
  public static Procedure shared(Procedure primitive) {
    return SharedProcedures.canonical(primitive);
  }

  /** A pending tail call of a method of no arguments. */
  public static Object bounce(Method0 method) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method);
  }

  /** A pending tail call of a method of one argument. */
  public static <A> Object bounce(Method1<A> method, A a) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a);
  }

  /** A pending tail call of a method of two arguments. */
  public static <A, B> Object bounce(Method2<A, B> method, A a, B b) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a, b);
  }

  /** A pending tail call of a method of three arguments. */
  public static <A, B, C> Object bounce(Method3<A, B, C> method, A a, B b, C c) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a, b, c);
  }

  /** A pending tail call of a method of four arguments. */
  public static <A, B, C, D> Object bounce(Method4<A, B, C, D> method, A a, B b, C c, D d) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a, b, c, d);
  }

  /** A pending tail call of a method of five arguments. */
  public static <A, B, C, D, E> Object bounce(
      Method5<A, B, C, D, E> method, A a, B b, C c, D d, E e) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a, b, c, d, e);
  }

  /** A pending tail call of a method of six arguments. */
  public static <A, B, C, D, E, F> Object bounce(
      Method6<A, B, C, D, E, F> method, A a, B b, C c, D d, E e, F f) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a, b, c, d, e, f);
  }

  /** A pending tail call of a method of seven arguments. */
  public static <A, B, C, D, E, F, G> Object bounce(
      Method7<A, B, C, D, E, F, G> method, A a, B b, C c, D d, E e, F f, G g) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a, b, c, d, e, f, g);
  }

  /** A pending tail call of a method of eight arguments. */
  public static <A, B, C, D, E, F, G, H> Object bounce(
      Method8<A, B, C, D, E, F, G, H> method, A a, B b, C c, D d, E e, F f, G g, H h) {
    return Trampoline.bounce(PendingCall.UNKNOWN, method, a, b, c, d, e, f, g, h);
  }
}
