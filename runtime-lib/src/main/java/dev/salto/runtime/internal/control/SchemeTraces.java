package dev.salto.runtime.internal.control;

import dev.salto.runtime.internal.trace.Trace;
import java.io.PrintStream;
import java.lang.StackWalker.StackFrame;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Gives uncaught errors stack traces in Scheme's terms, unless the user wants Java's. */
public final class SchemeTraces {
  private static final String PROPERTY = "salto.javaTraces";

  /** Kept beside the exceptions, whose class is public and serializable. */
  private static final Map<Throwable, Trace> TRACES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private SchemeTraces() {}

  /** Gives an exception that is being made the frames of this thread. */
  public static void start(Throwable exception) {
    if (!Boolean.getBoolean(PROPERTY)) {
      TRACES.put(exception, new Trace());
      extend(exception);
    }
  }

  /** Adds the frames of a thread that the exception has come to; false if its trace is Java's. */
  static boolean extend(Throwable exception) {
    Trace trace = TRACES.get(exception);
    if (trace == null) {
      return false;
    }
    try {
      trace.addSegment(SchemeTraces::isHandoff, !(Thread.currentThread() instanceof PooledThread));
      exception.setStackTrace(trace.elements());
    } catch (VirtualMachineError | LinkageError noRoom) {
      // The error that is being reported matters more than its trace.
      TRACES.remove(exception);
    }
    return true;
  }

  private static boolean isHandoff(StackFrame frame) {
    return frame.getDeclaringClass() == Handoff.class && frame.getMethodName().equals("serve");
  }

  /** Prints the frames of what ended a program whose classes are {@code loader}'s. */
  static void print(Throwable failure, @Nullable ClassLoader loader, PrintStream err) {
    if (Boolean.getBoolean(PROPERTY)) {
      failure.printStackTrace(err);
    } else {
      Trace trace = TRACES.get(failure);
      String text = (trace == null ? Trace.of(failure.getStackTrace(), loader) : trace).text();
      err.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }
    err.flush();
  }
}
