package dev.salto.runtime;

import dev.salto.runtime.internal.interop.JavaValues;
import dev.salto.runtime.internal.interop.SchemeValues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls where Java and Scheme meet. A {@code place} names a value for error
 * messages, as {@code "procedure: parameter"}.
 */
public final class Boundary {
  private Boundary() {}

  /** Java code with the conversions around it, so that it gives a Scheme value. */
  @FunctionalInterface
  public interface JavaCode {
    /** Runs it. */
    Object run() throws Throwable;
  }

  /** A Java function with the conversions around it, so that it takes and gives Scheme values. */
  @FunctionalInterface
  public interface JavaFunction {
    /** Calls it. */
    Object call(Object[] arguments) throws Throwable;
  }

  /** The Scheme value for a Java value of no declared type. */
  public static Object argument(@Nullable Object value, String place) {
    return value instanceof Long || value instanceof Double ? value : SchemeValues.of(value, place);
  }

  /** The Scheme values for varargs of no declared type. */
  public static Object[] arguments(@Nullable Object @Nullable [] values, String place) {
    Object[] given = SchemeValues.present(values, place);
    Object[] converted = new Object[given.length];
    for (int i = 0; i < given.length; i++) {
      converted[i] = argument(given[i], place);
    }
    return converted;
  }

  /** Finishes a call from Java, and gives its result as a Java value; several are a list. */
  public static @Nullable Object result(Object result) {
    if (result instanceof Long || result instanceof Double) {
      return result;
    }
    return JavaValues.of(Calls.results(Stack.ENTRY, result));
  }

  /** Starts a call from Java; the result may be any {@link Signal}. */
  public static Object call(Object procedure, Object... arguments) {
    return Calls.callee(Stack.ENTRY, procedure).apply(Stack.ENTRY, arguments);
  }

  /** Like {@link #call}, but the last argument is an array of further ones. */
  public static Object apply(Object procedure, Object... arguments) {
    int fixed = arguments.length - 1;
    Object[] rest = (Object[]) arguments[fixed];
    Object[] all = Arrays.copyOf(arguments, fixed + rest.length);
    System.arraycopy(rest, 0, all, fixed, rest.length);
    return call(procedure, all);
  }
}
