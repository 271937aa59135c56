package dev.salto.runtime.internal.control;

import dev.salto.runtime.Procedure;
import org.jspecify.annotations.Nullable;

/** One call of {@code dynamic-wind}: a node in the tree of dynamic extents. */
final class Winder {
  final Procedure before;
  final Procedure after;

  /** The environment of the call, in which both thunks run. */
  final Dynamic outside;

  private final int depth;

  Winder(Procedure before, Procedure after, Dynamic outside) {
    this.before = before;
    this.after = after;
    this.outside = outside;
    this.depth = outside.winder == null ? 1 : outside.winder.depth + 1;
  }

  Dynamic inside() {
    return outside.withWinder(this);
  }

  /** The innermost winder that encloses both. */
  static @Nullable Winder common(@Nullable Winder first, @Nullable Winder second) {
    Winder a = first;
    Winder b = second;
    while (a != null && b != null && a != b) {
      if (a.depth > b.depth) {
        a = a.outside.winder;
      } else {
        b = b.outside.winder;
      }
    }
    return a == b ? a : null;
  }
}
