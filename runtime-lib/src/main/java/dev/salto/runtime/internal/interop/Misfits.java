package dev.salto.runtime.internal.interop;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Values;

/** Signals that a Scheme value has no form in a Java type. */
public final class Misfits {
  private Misfits() {}

  /** {@code place} is "procedure: parameter", and {@code expected} is like "a string". */
  public static RuntimeException of(Object value, String place, String expected) {
    int colon = place.lastIndexOf(": ");
    String who = colon < 0 ? "" : place.substring(0, colon);
    String what = colon < 0 ? place : place.substring(colon + 2);
    return value instanceof Values several
        ? Errors.assertion(
            who, what + " is " + several.count() + " values, not " + expected, several.toArray())
        : Errors.assertion(who, what + " is not " + expected, value);
  }
}
