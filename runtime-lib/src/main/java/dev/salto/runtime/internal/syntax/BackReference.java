package dev.salto.runtime.internal.syntax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Closes a cycle in a literal, so that every walk over syntax objects ends. */
public final class BackReference {
  private @Nullable Syntax target;
  private boolean used;

  /** An atom that stands for the syntax object that is still being built. */
  public SyntaxAtom use(Object position) {
    used = true;
    return new SyntaxAtom(position, null, this);
  }

  /** Supplies the finished syntax object. */
  public void resolve(Syntax finished) {
    target = finished;
    if (used) {
      finished.markShared();
    }
  }

  /** The finished syntax object, to occur once more; or an atom for it, if it is not finished. */
  public Syntax again(Object position) {
    if (target == null) {
      return use(position);
    }
    target.markShared();
    return target;
  }

  Syntax target() {
    return Objects.requireNonNull(target);
  }
}
