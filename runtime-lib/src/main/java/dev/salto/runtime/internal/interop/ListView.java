package dev.salto.runtime.internal.interop;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list or vector as an unmodifiable List. Elements convert when read, so cycles do no harm. */
final class ListView extends AbstractList<@Nullable Object> implements View, RandomAccess {
  private final Object original;
  private final Object[] elements;

  ListView(Object original, Object[] elements) {
    this.original = original;
    this.elements = elements;
  }

  @Override
  public Object original() {
    return original;
  }

  @Override
  public @Nullable Object get(int index) {
    return JavaValues.of(elements[index]);
  }

  @Override
  public int size() {
    return elements.length;
  }
}
