package dev.salto.translator.support;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Runs code that recurses as deeply as its input nests: the translator's passes, and javac. */
public final class BigStack {
  /** Only address space: the system supplies a page when it is first used. */
  private static final long STACK_BYTES = 1L << 30;

  private static final long POLL_MILLIS = 50;

  private BigStack() {}

  /** Gives what the task returns, or throws what it throws. An interrupt is passed on to it. */
  public static <T> T call(String threadName, Supplier<T> task) {
    return call(threadName, task, worker -> {});
  }

  /**
   * The same, and calls {@code check} with the task's thread now and then. If that throws, the task
   * is abandoned.
   */
  public static <T> T call(String threadName, Supplier<T> task, Consumer<Thread> check) {
    FutureTask<T> result = new FutureTask<>(task::get);
    Thread worker = newThread(threadName, result);
    worker.start();
    return await(result, () -> check.accept(worker), worker::interrupt);
  }

  /**
   * Runs a task on this thread and a side task on a new one, and returns when both have ended.
   * Gives what the task returns, or throws what it or else the side task throws.
   */
  public static <T> T beside(String threadName, Runnable sideTask, Supplier<T> task) {
    FutureTask<Boolean> side = new FutureTask<>(sideTask, true);
    Thread worker = newThread(threadName, side);
    worker.start();
    T result;
    try {
      result = task.get();
    } catch (RuntimeException | Error failure) {
      try {
        await(side, () -> {}, worker::interrupt);
      } catch (RuntimeException | Error second) { // The first failure is the one to report.
      }
      throw failure;
    }
    await(side, () -> {}, worker::interrupt);
    return result;
  }

  /**
   * One thread that runs the tasks of many callers, one at a time. It stays for a moment after its
   * last task, so that calls in a loop do not start one each.
   */
  public static final class Shared {
    private final String threadName;
    private final ClassLoader contextLoader;
    private final Executor executor =
        new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::create);
    private volatile @Nullable Thread worker;

    public Shared(String threadName, ClassLoader contextLoader) {
      this.threadName = threadName;
      this.contextLoader = contextLoader;
    }

    /**
     * Gives what the task returns, or throws what it throws. A task may call this again. An
     * interrupt is not passed on, since the thread may be working for another caller.
     */
    public <T> T call(Supplier<T> task) {
      if (Thread.currentThread() == worker) {
        return task.get();
      }
      FutureTask<T> result = new FutureTask<>(task::get);
      executor.execute(result);
      return await(result, () -> {}, () -> {});
    }

    private Thread create(Runnable body) {
      Thread created =
          newThread(
              threadName,
              () -> {
                worker = Thread.currentThread();
                body.run();
              });
      created.setContextClassLoader(contextLoader);
      return created;
    }
  }

  private static Thread newThread(String name, Runnable body) {
    Thread thread = new Thread(null, body, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** An interrupt does not end the wait; the caller's flag is set again afterwards. */
  private static <T> T await(Future<T> result, Runnable whileRunning, Runnable onInterrupt) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          whileRunning.run();
        } catch (InterruptedException interrupt) {
          interrupted = true;
          onInterrupt.run();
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
}
