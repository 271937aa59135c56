package dev.salto.runtime.internal.control;

import dev.salto.runtime.Capture;
import dev.salto.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** The call of a continuation, dropping frames on its way there. All winders have run. */
final class Jump extends Capture {
  final Destination destination;

  /** A value, {@code Values}, or a call to make on arrival. */
  final Object results;

  /** The continuation of the call, if the destination's barrier is gone. */
  final @Nullable Continuation origin;

  Jump(Destination destination, Object results, @Nullable Continuation origin) {
    this.destination = destination;
    this.results = results;
    this.origin = origin;
  }

  @Override
  public Capture save(Frame frame) {
    return this;
  }

  @Override
  public Capture saveForResults(Frame frame) {
    return this;
  }
}
