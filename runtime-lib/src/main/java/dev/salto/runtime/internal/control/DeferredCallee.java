package dev.salto.runtime.internal.control;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Procedure;

/** Stands in for an operator that cannot be called here and now, until its operands are known. */
public final class DeferredCallee extends Procedure {
  private final Object operator;
  private final boolean isTailCall;

  private DeferredCallee(Object operator, boolean isTailCall) {
    super("");
    this.operator = operator;
    this.isTailCall = isTailCall;
  }

  /** Makes the call on a grown stack. */
  public static Procedure growing(Object operator) {
    return new DeferredCallee(operator, false);
  }

  /** Returns the call as a pending one. */
  public static Procedure bouncing(Object operator) {
    return new DeferredCallee(operator, true);
  }

  private Procedure target() {
    if (operator instanceof Procedure procedure) {
      return procedure;
    }
    throw Errors.assertion("", "attempt to call a non-procedure", operator);
  }

  private Object defer(PendingCall call) {
    return isTailCall ? call : Growth.grow(call);
  }

  @Override
  public Object apply(int spent, Object[] arguments) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.apply(stack, arguments);
          }
        });
  }

  @Override
  public Object call(int spent) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.call(stack);
          }
        });
  }

  @Override
  public Object call(int spent, Object first) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.call(stack, first);
          }
        });
  }

  @Override
  public Object call(int spent, Object first, Object second) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.call(stack, first, second);
          }
        });
  }

  @Override
  public Object call(int spent, Object first, Object second, Object third) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.call(stack, first, second, third);
          }
        });
  }

  @Override
  public Object call(int spent, Object first, Object second, Object third, Object fourth) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.call(stack, first, second, third, fourth);
          }
        });
  }

  @Override
  public Object call(
      int spent, Object first, Object second, Object third, Object fourth, Object fifth) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.call(stack, first, second, third, fourth, fifth);
          }
        });
  }

  @Override
  public Object call(
      int spent,
      Object first,
      Object second,
      Object third,
      Object fourth,
      Object fifth,
      Object sixth) {
    Procedure target = target();
    return defer(
        new PendingCall() {
          @Override
          public Object call(int stack) {
            return target.call(stack, first, second, third, fourth, fifth, sixth);
          }
        });
  }
}
