package dev.salto.runtime;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.Methods.Method1;
import dev.salto.runtime.Methods.Method10;
import dev.salto.runtime.Methods.Method11;
import dev.salto.runtime.Methods.Method12;
import dev.salto.runtime.Methods.Method13;
import dev.salto.runtime.Methods.Method14;
import dev.salto.runtime.Methods.Method15;
import dev.salto.runtime.Methods.Method16;
import dev.salto.runtime.Methods.Method2;
import dev.salto.runtime.Methods.Method3;
import dev.salto.runtime.Methods.Method4;
import dev.salto.runtime.Methods.Method5;
import dev.salto.runtime.Methods.Method6;
import dev.salto.runtime.Methods.Method7;
import dev.salto.runtime.Methods.Method8;
import dev.salto.runtime.Methods.Method9;
import dev.salto.runtime.internal.control.MethodCall;
import dev.salto.runtime.internal.control.PendingCall;
import org.jspecify.annotations.Nullable;

/**
 * Tail calls of known methods that go by way of the trampoline, which frees the frames of the tail
 * callers. {@code stack} is the caller's budget.
 */
public final class Trampoline {
  private Trampoline() {}

  /** Makes a call whose arguments it takes, in order, from {@code given}. */
  public interface Start {
    /** Makes the call; the result may be a {@link Signal}. */
    Object call(int stack, Given given);
  }

  /**
   * Arguments that are forgotten as they are taken. It is also the pending call, to spare an
   * object.
   */
  public static final class Given extends PendingCall {
    private final Start start;
    private final @Nullable Object[] arguments;
    private int taken;

    private Given(int stack, Start start, @Nullable Object[] arguments) {
      super(stack);
      this.start = start;
      this.arguments = arguments;
    }

    @Override
    public Object call(int stack) {
      return start.call(stack, this);
    }

    /** The next argument. */
    @SuppressWarnings({"unchecked", "NullAway"})
    public <T> T next() {
      Object argument = arguments[taken];
      arguments[taken++] = null;
      return (T) argument;
    }
  }

  /**
   * A pending call of a method that may walk growing data for long. Only the method's own frame
   * will hold the arguments: that of a method reference would keep them too.
   */
  public static Object handOver(int stack, Start start, Object... arguments) {
    return new Given(stack, start, arguments);
  }

  /** A pending call of a method of no arguments. */
  public static Object bounce(int stack, Method0 method) {
    return new MethodCall(stack, method, new Object[] {});
  }

  /** A pending call of a method of one argument. */
  public static <A> Object bounce(int stack, Method1<A> method, A a) {
    return new MethodCall(stack, method, new Object[] {a});
  }

  /** A pending call of a method of two arguments. */
  public static <A, B> Object bounce(int stack, Method2<A, B> method, A a, B b) {
    return new MethodCall(stack, method, new Object[] {a, b});
  }

  /** A pending call of a method of three arguments. */
  public static <A, B, C> Object bounce(int stack, Method3<A, B, C> method, A a, B b, C c) {
    return new MethodCall(stack, method, new Object[] {a, b, c});
  }

  /** A pending call of a method of four arguments. */
  public static <A, B, C, D> Object bounce(
      int stack, Method4<A, B, C, D> method, A a, B b, C c, D d) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d});
  }

  /** A pending call of a method of five arguments. */
  public static <A, B, C, D, E> Object bounce(
      int stack, Method5<A, B, C, D, E> method, A a, B b, C c, D d, E e) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e});
  }

  /** A pending call of a method of six arguments. */
  public static <A, B, C, D, E, F> Object bounce(
      int stack, Method6<A, B, C, D, E, F> method, A a, B b, C c, D d, E e, F f) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f});
  }

  /** A pending call of a method of seven arguments. */
  public static <A, B, C, D, E, F, G> Object bounce(
      int stack, Method7<A, B, C, D, E, F, G> method, A a, B b, C c, D d, E e, F f, G g) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g});
  }

  /** A pending call of a method of eight arguments. */
  public static <A, B, C, D, E, F, G, H> Object bounce(
      int stack, Method8<A, B, C, D, E, F, G, H> method, A a, B b, C c, D d, E e, F f, G g, H h) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g, h});
  }

  /** A pending call of a method of nine arguments. */
  public static <A, B, C, D, E, F, G, H, I> Object bounce(
      int stack,
      Method9<A, B, C, D, E, F, G, H, I> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g, h, i});
  }

  /** A pending call of a method of ten arguments. */
  public static <A, B, C, D, E, F, G, H, I, J> Object bounce(
      int stack,
      Method10<A, B, C, D, E, F, G, H, I, J> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i,
      J j) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g, h, i, j});
  }

  /** A pending call of a method of eleven arguments. */
  public static <A, B, C, D, E, F, G, H, I, J, K> Object bounce(
      int stack,
      Method11<A, B, C, D, E, F, G, H, I, J, K> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i,
      J j,
      K k) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g, h, i, j, k});
  }

  /** A pending call of a method of twelve arguments. */
  public static <A, B, C, D, E, F, G, H, I, J, K, L> Object bounce(
      int stack,
      Method12<A, B, C, D, E, F, G, H, I, J, K, L> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i,
      J j,
      K k,
      L l) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g, h, i, j, k, l});
  }

  /** A pending call of a method of thirteen arguments. */
  public static <A, B, C, D, E, F, G, H, I, J, K, L, M> Object bounce(
      int stack,
      Method13<A, B, C, D, E, F, G, H, I, J, K, L, M> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i,
      J j,
      K k,
      L l,
      M m) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g, h, i, j, k, l, m});
  }

  /** A pending call of a method of fourteen arguments. */
  public static <A, B, C, D, E, F, G, H, I, J, K, L, M, N> Object bounce(
      int stack,
      Method14<A, B, C, D, E, F, G, H, I, J, K, L, M, N> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i,
      J j,
      K k,
      L l,
      M m,
      N n) {
    return new MethodCall(stack, method, new Object[] {a, b, c, d, e, f, g, h, i, j, k, l, m, n});
  }

  /** A pending call of a method of fifteen arguments. */
  public static <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O> Object bounce(
      int stack,
      Method15<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i,
      J j,
      K k,
      L l,
      M m,
      N n,
      O o) {
    return new MethodCall(
        stack, method, new Object[] {a, b, c, d, e, f, g, h, i, j, k, l, m, n, o});
  }

  /** A pending call of a method of sixteen arguments. */
  public static <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P> Object bounce(
      int stack,
      Method16<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P> method,
      A a,
      B b,
      C c,
      D d,
      E e,
      F f,
      G g,
      H h,
      I i,
      J j,
      K k,
      L l,
      M m,
      N n,
      O o,
      P p) {
    return new MethodCall(
        stack, method, new Object[] {a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p});
  }
}
