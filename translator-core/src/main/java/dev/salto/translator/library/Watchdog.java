package dev.salto.translator.library;

import dev.salto.translator.expand.Engine;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Runs the front end on a thread of its own, and watches the time that transformers take. It asks a
 * slow one to stop; one that is stuck inside a primitive cannot, and its thread is abandoned.
 */
final class Watchdog {
  /** Only address space: the system supplies a page when it is first used. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long POLL_MILLIS = 50;
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private record Watch(Engine.Timer timer, long start, long allowed, Runnable stop) {}

  private volatile @Nullable Watch current;

  void watch(Engine.Timer timer, Runnable stop) {
    current = new Watch(timer, System.nanoTime(), timer.nanosLeft(), stop);
  }

  void relax() {
    current = null;
  }

  /** Waits for {@code work}, and throws what it throws. An interrupt is passed on to it. */
  void supervise(Runnable work) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    Thread worker = new Thread(null, task, "salto-expander", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          return;
        } catch (TimeoutException stillRunning) {
          check(worker);
        } catch (InterruptedException interrupt) {
          interrupted = true;
          worker.interrupt();
        } catch (ExecutionException failed) {
          throw ExceptionUtils.asRuntimeException(failed.getCause());
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void check(Thread worker) {
    Watch watch = current;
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
