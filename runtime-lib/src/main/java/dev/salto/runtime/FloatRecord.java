package dev.salto.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A record whose class keeps floats unboxed, in fields that Scheme allows any value. Another value
 * is kept here instead, by the position of its field.
 */
public abstract class FloatRecord extends GeneratedRecord {
  private static final long serialVersionUID = 1;

  /** Null while every such field holds a float. */
  private transient @Nullable Object @Nullable [] others;

  /** For generated record classes. */
  protected FloatRecord() {}

  /** Whether the Java fields tell all. */
  public final boolean holdsOnlyFloats() {
    return others == null;
  }

  /** The value of the field at {@code position}, whose Java field holds {@code unboxed}. */
  public final Object boxed(int position, double unboxed) {
    return others == null ? (Object) unboxed : otherOr(position, unboxed);
  }

  /**
   * Takes a new value for the field at {@code position}, and gives what its Java field must hold.
   */
  public final double unboxed(int position, Object value) {
    return others == null && value instanceof Double real ? real : replace(position, value);
  }

  /** The same for a value that is known to be a float. */
  public final double unboxedFloat(int position, double value) {
    return others == null ? value : replace(position, value);
  }

  private Object otherOr(int position, double unboxed) {
    @Nullable Object[] all = others;
    Object other = all != null && position < all.length ? all[position] : null;
    return other == null ? (Object) unboxed : other;
  }

  /** Under a lock, since threads may set different fields at once. */
  private synchronized double replace(int position, Object value) {
    @Nullable Object[] all = others == null ? new Object[position + 1] : others;
    if (position >= all.length) {
      all = Arrays.copyOf(all, position + 1);
    }
    all[position] = value instanceof Double ? null : value;
    boolean any = false;
    for (Object other : all) {
      any |= other != null;
    }
    others = any ? all : null;
    return floatOf(value);
  }

  /** What the Java field for {@code value} must hold. */
  public static double floatOf(Object value) {
    return value instanceof Double real ? real : Double.NaN;
  }
}
