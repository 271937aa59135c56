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
import dev.salto.runtime.internal.control.Growth;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets recursion go on when the stack budget is spent, on a helper thread with a large stack. The
 * system property {@code salto.maxDepth} limits the total depth.
 */
public final class Stack {
  /** The budget for a call from Java. It is safe on a thread with a 512 KB stack. */
  public static final int ENTRY = 371;

  private Stack() {}

  /** Runs Java code on the thread that called into Scheme, however far the stack has grown. */
  public static <T extends @Nullable Object> T onCallerThread(Supplier<T> code) {
    return Growth.onCallerThread(code);
  }

  /** Calls {@code method} with a fresh budget. The result may be a {@link Signal}. */
  public static Object grow(Method0 method) {
    return Growth.grow(method);
  }

  /** Calls a method of one argument with a fresh budget. */
  public static <A> Object grow(Method1<A> method, A a) {
    return Growth.grow(stack -> method.call(stack, a));
  }

  /** Calls a method of two arguments with a fresh budget. */
  public static <A, B> Object grow(Method2<A, B> method, A a, B b) {
    return Growth.grow(stack -> method.call(stack, a, b));
  }

  /** Calls a method of three arguments with a fresh budget. */
  public static <A, B, C> Object grow(Method3<A, B, C> method, A a, B b, C c) {
    return Growth.grow(stack -> method.call(stack, a, b, c));
  }

  /** Calls a method of four arguments with a fresh budget. */
  public static <A, B, C, D> Object grow(Method4<A, B, C, D> method, A a, B b, C c, D d) {
    return Growth.grow(stack -> method.call(stack, a, b, c, d));
  }

  /** Calls a method of five arguments with a fresh budget. */
  public static <A, B, C, D, E> Object grow(
      Method5<A, B, C, D, E> method, A a, B b, C c, D d, E e) {
    return Growth.grow(stack -> method.call(stack, a, b, c, d, e));
  }

  /** Calls a method of six arguments with a fresh budget. */
  public static <A, B, C, D, E, F> Object grow(
      Method6<A, B, C, D, E, F> method, A a, B b, C c, D d, E e, F f) {
    return Growth.grow(stack -> method.call(stack, a, b, c, d, e, f));
  }

  /** Calls a method of seven arguments with a fresh budget. */
  public static <A, B, C, D, E, F, G> Object grow(
      Method7<A, B, C, D, E, F, G> method, A a, B b, C c, D d, E e, F f, G g) {
    return Growth.grow(stack -> method.call(stack, a, b, c, d, e, f, g));
  }

  /** Calls a method of eight arguments with a fresh budget. */
  public static <A, B, C, D, E, F, G, H> Object grow(
      Method8<A, B, C, D, E, F, G, H> method, A a, B b, C c, D d, E e, F f, G g, H h) {
    return Growth.grow(stack -> method.call(stack, a, b, c, d, e, f, g, h));
  }
}
