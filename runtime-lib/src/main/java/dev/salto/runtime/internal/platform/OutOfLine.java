package dev.salto.runtime.internal.platform;

/**
 * The base of a class of static methods for rare cases and long loops. HotSpot does not inline a
 * method of an exception class into a helper's callers, and has no other way for a library to say
 * so. Inlined at each call in generated code, such methods double the time that it takes to
 * optimise.
 */
@SuppressWarnings("serial")
public abstract class OutOfLine extends Throwable {
  protected OutOfLine() {}
}
