package dev.salto.runtime.internal.control;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Measures the room on the current stack by recursing into it.
 *
 * <p>An optimising compiler can shrink a frame to almost nothing. HotSpot's does not take a method
 * with as many parameters as {@link #descend}, whose frames are about a kilobyte in the interpreter
 * and in the quick compiler alike. Of other JVMs and compilers nothing is known, so there the probe
 * finds no room.
 */
final class StackProbe {
  private static final int FRAME_BYTES = 768;

  private static final boolean IS_RELIABLE =
      System.getProperty("java.vm.name", "").endsWith("64-Bit Server VM")
          && !System.getProperty("java.vm.version", "").contains("jvmci");

  /**
   * Calls {@link #measure}. It is not final, so that it is never inlined: the optimising compiler
   * also gives up on a method that calls {@link #descend}, and that could be the user's.
   */
  private static MethodHandle outOfLine = findMeasure();

  private StackProbe() {}

  private static MethodHandle findMeasure() {
    try {
      return MethodHandles.lookup()
          .findStatic(StackProbe.class, "measure", MethodType.methodType(int.class, int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the stack probe is missing", e);
    }
  }

  /** How many of {@code wanted} bytes are free. */
  static int room(int wanted) {
    if (!IS_RELIABLE) {
      return 0;
    }
    try {
      return (int) outOfLine.invokeExact(wanted);
    } catch (StackOverflowError none) {
      return 0;
    } catch (Throwable other) {
      throw Failures.rethrow(other);
    }
  }

  @SuppressWarnings("unused")
  private static int measure(int wanted) {
    return wanted
        - descend(
            wanted, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0);
  }

  /** Gives the bytes that it did not find. */
  @SuppressWarnings("unused")
  private static int descend(
      int wanted,
      long a0,
      long a1,
      long a2,
      long a3,
      long a4,
      long a5,
      long a6,
      long a7,
      long b0,
      long b1,
      long b2,
      long b3,
      long b4,
      long b5,
      long b6,
      long b7,
      long c0,
      long c1,
      long c2,
      long c3,
      long c4,
      long c5,
      long c6,
      long c7,
      long d0,
      long d1,
      long d2,
      long d3,
      long d4,
      long d5,
      long d6,
      long d7,
      long e0,
      long e1,
      long e2,
      long e3,
      long e4,
      long e5,
      long e6,
      long e7,
      long f0,
      long f1,
      long f2,
      long f3,
      long f4,
      long f5,
      long f6,
      long f7,
      long g0,
      long g1,
      long g2,
      long g3,
      long g4,
      long g5,
      long g6,
      long g7,
      long h0,
      long h1,
      long h2,
      long h3,
      long h4,
      long h5,
      long h6,
      long h7) {
    if (wanted <= 0) {
      return 0;
    }
    try {
      return descend(
          wanted - FRAME_BYTES,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          0);
    } catch (StackOverflowError end) {
      return wanted;
    }
  }
}
