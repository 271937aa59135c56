package dev.salto.translator.front.library;

import dev.salto.translator.front.expand.host.Engine;
import dev.salto.translator.support.Observations;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Watches the time that transformers take. It asks a slow one to stop; one that is stuck inside a
 * primitive cannot, and its thread is abandoned.
 */
final class Watchdog {
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** So many checks find a transformer at work in about a second of it. */
  private static final int SLOW_CHECKS = 20;

  private record Watch(Engine.Timer timer, long start, long allowed, Runnable stop) {}

  private volatile @Nullable Watch current;
  private int busyChecks;

  void watch(Engine.Timer timer, Runnable stop) {
    current = new Watch(timer, System.nanoTime(), timer.nanosLeft(), stop);
  }

  void relax() {
    current = null;
  }

  /** To be called now and then from outside {@code worker}, the thread of the front end. */
  void check(Thread worker) {
    Watch watch = current;
    if (watch != null && ++busyChecks == SLOW_CHECKS) {
      Observations.current().slowMacros();
    }
    long overrun = watch == null ? 0 : System.nanoTime() - watch.start() - watch.allowed();
    if (watch != null && overrun > 0) {
      watch.stop().run();
      if (overrun > GRACE_NANOS) {
        worker.interrupt();
        throw watch.timer().expired();
      }
    }
  }
}
