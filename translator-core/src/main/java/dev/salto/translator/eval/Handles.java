package dev.salto.translator.eval;

import dev.salto.runtime.Special;
import java.lang.invoke.MethodHandle;

/** Invokes method handles so that whatever they throw passes through as it is. */
final class Handles {
  private Handles() {}

  /** Invokes a handle without parameters. */
  static Object invoke(MethodHandle handle) {
    try {
      Object result = handle.invoke();
      return result == null ? Special.UNSPECIFIED : result;
    } catch (Throwable thrown) {
      throw Handles.<RuntimeException>rethrow(thrown);
    }
  }

  /** Invokes a handle of the type {@code (int, Object[])Object}. */
  static Object invoke(MethodHandle handle, int stack, Object[] arguments) {
    try {
      Object result = handle.invokeExact(stack, arguments);
      return result == null ? Special.UNSPECIFIED : result;
    } catch (Throwable thrown) {
      throw Handles.<RuntimeException>rethrow(thrown);
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> T rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
