package dev.salto.runtime;

/** The location of an assigned variable that closures or continuations share. */
public final class Box {
  /** The current value; null only until a {@code letrec} variable is initialised. */
  public Object value;

  /** A location that holds {@code value}. */
  public Box(Object value) {
    this.value = value;
  }

  /** A location that is not initialised yet. */
  @SuppressWarnings("NullAway.Init")
  public Box() {}
}
