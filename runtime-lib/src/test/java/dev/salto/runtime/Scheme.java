package dev.salto.runtime;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.Methods.Method1;
import dev.salto.runtime.primitives.Exceptions;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Scheme code written by hand, in the shape of generated code. */
final class Scheme {
  private Scheme() {}

  static Procedure thunk(Method0 body) {
    return new Procedure0("thunk") {
      @Override
      public Object call(int stack) {
        return body.call(stack);
      }
    };
  }

  static Procedure lambda(Method1<Object> body) {
    return new Procedure1("lambda") {
      @Override
      public Object call(int stack, Object argument) {
        return body.call(stack, argument);
      }
    };
  }

  /** Calls as a facade does. */
  static Object enter(Method0 body) {
    return Calls.value(Stack.ENTRY, body.call(Stack.ENTRY));
  }

  /** {@code (guard (raised (#t raised)) body)} */
  static Object catching(int stack, Method0 body) {
    return Exceptions.guard(stack, thunk(body), lambda((more, raised) -> thunk(last -> raised)));
  }

  /** Runs {@code bottom} beneath {@code depth} non-tail calls. */
  static Object beneath(int stack, int depth, Method0 bottom) {
    if (stack < 0) return Stack.grow(Scheme::beneath, depth, bottom);
    return Calls.value(
        stack, depth == 0 ? bottom.call(stack - 1) : beneath(stack - 1, depth - 1, bottom));
  }

  /** Runs {@code work} on a new thread with the smallest stack that Salto supports. */
  static <T> T onSmallThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small", 512 << 10).start();
    try {
      return task.get(2, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause());
    }
  }
}
