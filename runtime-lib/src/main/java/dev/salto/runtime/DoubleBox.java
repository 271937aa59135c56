package dev.salto.runtime;

/** A {@link Box} for a variable that only ever holds a {@code double}. */
public final class DoubleBox {
  /** The current value. */
  public double value;

  /** A location that holds {@code value}. */
  public DoubleBox(double value) {
    this.value = value;
  }
}
