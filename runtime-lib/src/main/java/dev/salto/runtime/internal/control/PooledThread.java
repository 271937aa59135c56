package dev.salto.runtime.internal.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;

/** A daemon thread that lends its stack. It ends soon after its last job, which frees the stack. */
final class PooledThread extends StackThread {
  private static final long IDLE_NANOS = 1_000_000_000;

  /** Last in, first out: the stacks of a rare deep recursion are then left to expire. */
  private static final Deque<PooledThread> IDLE = new ArrayDeque<>();

  private PooledThread() {
    super("salto-stack", false);
    setDaemon(true);
  }

  /** A running thread that works for {@code context} until it is released. */
  static PooledThread acquire(Context context) {
    PooledThread thread;
    synchronized (IDLE) {
      thread = IDLE.pollFirst();
    }
    if (thread == null) {
      thread = new PooledThread();
      thread.start();
    }
    thread.context = context;
    thread.setContextClassLoader(Thread.currentThread().getContextClassLoader());
    return thread;
  }

  void release() {
    context = ownContext;
    setContextClassLoader(null);
    synchronized (IDLE) {
      IDLE.addFirst(this);
    }
  }

  @Override
  public void run() {
    while (awaitWork()) {
      Handoff.serve(segment);
    }
  }

  private boolean awaitWork() {
    Handoff.spin(segment, null);
    long since = System.nanoTime();
    while (segment.inbox == null) {
      LockSupport.parkNanos(IDLE_NANOS);
      // An interrupt that comes with work belongs to the work; any other ends an idle thread.
      boolean expired = isInterrupted() || System.nanoTime() - since >= IDLE_NANOS;
      if (segment.inbox == null && expired && retire()) {
        return false;
      }
    }
    return true;
  }

  private boolean retire() {
    synchronized (IDLE) {
      return IDLE.removeLastOccurrence(this);
    }
  }
}
