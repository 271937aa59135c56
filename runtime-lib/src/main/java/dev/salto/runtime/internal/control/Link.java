package dev.salto.runtime.internal.control;

import dev.salto.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** A frame and those beneath it. Continuations share links, which never change once captured. */
final class Link {
  final Frame frame;
  final boolean takesOneValue;
  @Nullable Link next;

  Link(Frame frame, boolean takesOneValue) {
    this.frame = frame;
    this.takesOneValue = takesOneValue;
  }
}
