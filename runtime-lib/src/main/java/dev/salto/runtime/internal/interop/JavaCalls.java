package dev.salto.runtime.internal.interop;

import dev.salto.runtime.Boundary;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Stack;
import dev.salto.runtime.internal.CurrentPorts;

/** Runs Java code for Scheme: on the caller's thread, and with its exceptions raised in Scheme. */
public final class JavaCalls {
  private JavaCalls() {}

  public static Object run(Boundary.JavaCode code) {
    CurrentPorts.flushConsole();
    return Stack.onCallerThread(
        () -> {
          try {
            return code.run();
          } catch (Throwable thrown) {
            throw Errors.javaException(thrown);
          }
        });
  }
}
