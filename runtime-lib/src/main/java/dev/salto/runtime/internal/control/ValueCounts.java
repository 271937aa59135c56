package dev.salto.runtime.internal.control;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Values;

/** The errors for a wrong number of values. */
public final class ValueCounts {
  private ValueCounts() {}

  /** Passes on any result but zero or several values. */
  public static Object one(Object result) {
    if (result instanceof Values values) {
      throw mismatch("", 1, values);
    }
    return result;
  }

  public static RuntimeException mismatch(String qualifier, int count, Values values) {
    String expected = qualifier + count + (count == 1 ? " value" : " values");
    return Errors.assertion(
        "", "expected " + expected + " but got " + values.count(), values.toArray());
  }
}
