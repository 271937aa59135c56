package dev.salto.runtime.internal.control;

import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;

/** A daemon thread that lends its stack. It ends soon after its last job, which frees the stack. */
final class PooledThread extends StackThread {
  private static final long IDLE_NANOS = 1_000_000_000;
  private static final int SMALL_STACK = 1 << 16;
  private static final int PAID_AHEAD = 8;

  /** Last in, first out: the stacks of a rare deep recursion are then left to expire. */
  private static final Deque<PooledThread> IDLE = new ArrayDeque<>();

  private static final String NAME = "salto-stack";

  /** The units of memory paid for: the deepest that this stack has been, as pages stay in use. */
  private int paid;

  /** The deepest that the present job has been. */
  private int needed;

  /** If so it serves no further job, which would start from what this one was only lent. */
  private boolean isOverdrawn;

  private volatile boolean isDismissed;

  private PooledThread() {
    super(NAME, false);
    setDaemon(true);
  }

  /** A running thread that works for {@code context} until it is released. */
  static PooledThread acquire(Context context) {
    PooledThread thread;
    synchronized (IDLE) {
      thread = IDLE.pollFirst();
    }
    if (thread == null) {
      thread = create();
      thread.start();
    }
    Thread caller = context.home.thread;
    thread.context = context;
    thread.needed = 0;
    thread.setName(NAME + " of " + (caller.getName().isEmpty() ? caller : caller.getName()));
    thread.setContextClassLoader(Thread.currentThread().getContextClassLoader());
    return thread;
  }

  /** Before Java 24 a new thread keeps the class loader of every frame beneath it, but for this. */
  @SuppressWarnings("removal")
  private static PooledThread create() {
    return AccessController.doPrivileged((PrivilegedAction<PooledThread>) PooledThread::new);
  }

  /** Whether there is memory to go {@code more} units further, to {@code depth} on this stack. */
  boolean pay(Context payer, int depth, int more) {
    long own = payer.helperUnits + more;
    if (depth > paid) {
      boolean overdraws = own <= payer.overdraft;
      // Small steps pay ahead, since each payment may ask the system.
      int due = Math.max(depth - paid, overdraws ? 0 : depth / PAID_AHEAD);
      if (overdraws) {
        StackMemory.takeAnyway(due);
        isOverdrawn = true;
      } else if (!takeMakingRoom(due, own)) {
        return false;
      }
      paid += due;
    }
    needed = Math.max(needed, depth);
    return true;
  }

  private static boolean takeMakingRoom(int units, long own) {
    while (!StackMemory.take(units, own)) {
      PooledThread idle;
      synchronized (IDLE) {
        idle = IDLE.pollLast();
      }
      if (idle == null) {
        return false;
      }
      idle.dismiss();
    }
    return true;
  }

  void release() {
    context = ownContext;
    setContextClassLoader(null);
    setName(NAME);
    // Else a stream of shallow jobs would keep the memory of one deep one for ever.
    if ((paid > SMALL_STACK && paid / 4 > needed) || isOverdrawn) {
      dismiss();
      return;
    }
    synchronized (IDLE) {
      IDLE.addFirst(this);
    }
  }

  /** Ends a thread that has no work and is not in the pool. */
  private void dismiss() {
    StackMemory.giveBack(paid);
    isDismissed = true;
    LockSupport.unpark(this);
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
    while (segment.inbox == null && !isDismissed) {
      LockSupport.parkNanos(IDLE_NANOS);
      // An interrupt that comes with work belongs to the work; any other ends an idle thread.
      boolean expired = isInterrupted() || System.nanoTime() - since >= IDLE_NANOS;
      if (segment.inbox == null && expired && retire()) {
        dismiss();
      }
    }
    return !isDismissed;
  }

  private boolean retire() {
    synchronized (IDLE) {
      return IDLE.removeLastOccurrence(this);
    }
  }
}
