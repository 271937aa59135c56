package dev.salto.translator.driver;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Runs code that recurses as deeply as its input nests: the translator's passes, and javac. */
public final class BigStack {
  /** Only address space: the system supplies a page when it is first used. */
  private static final long STACK_BYTES = 1L << 30;

  private BigStack() {}

  /** Gives what the task returns, or throws what it throws. An interrupt is passed on to it. */
  public static <T> T call(String threadName, Supplier<T> task) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            task, body -> runToEnd(new Thread(null, body, threadName, STACK_BYTES)));
    try {
      return result.join();
    } catch (CompletionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    }
  }

  private static void runToEnd(Thread thread) {
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
