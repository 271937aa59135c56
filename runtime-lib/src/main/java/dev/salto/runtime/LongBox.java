package dev.salto.runtime;

/** A {@link Box} for a variable that only ever holds a {@code long}. */
public final class LongBox {
  /** The current value. */
  public long value;

  /** A location that holds {@code value}. */
  public LongBox(long value) {
    this.value = value;
  }
}
