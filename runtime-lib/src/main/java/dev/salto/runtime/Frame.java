package dev.salto.runtime;

/** The rest of an interrupted call. A frame is immutable, and may run any number of times. */
public interface Frame {
  /** Goes on with the {@code result} that the call awaited. May return any {@link Signal}. */
  Object resume(int stack, Object result);
}
