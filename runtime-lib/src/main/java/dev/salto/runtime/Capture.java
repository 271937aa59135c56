package dev.salto.runtime;

/**
 * A continuation being captured or invoked. Each resumable caller that gets one as a result adds
 * the rest of its own work and returns it.
 */
public abstract class Capture extends Signal {
  /** For the runtime alone: no other class may extend this one. */
  protected Capture() {}

  /** Adds a frame that awaits exactly one value, and returns this capture. */
  public abstract Capture save(Frame frame);

  /** Adds a frame that awaits a value or {@link Values}, and returns this capture. */
  public abstract Capture saveForResults(Frame frame);
}
