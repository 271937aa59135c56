package dev.salto.runtime.internal.control;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.SchemeException;
import dev.salto.runtime.internal.control.Condition.Kind;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds more stack when a budget is spent, up to the depth limit. */
public final class Growth {
  private static final String PROPERTY = "salto.maxDepth";
  private static final long DEFAULT_DEPTH = 50_000_000;
  private static final int SMALLEST_BUDGET = 1023;

  /** The depth limit, in units of the stack budget. */
  static final long MAX_DEPTH = configuredDepth();

  /** How far the handlers of the depth error may go beyond the limit, in all. */
  private static final long HANDLER_DEPTH = 4L * StackThread.BUDGET;

  private Growth() {}

  private static long configuredDepth() {
    String text = System.getProperty(PROPERTY);
    if (text == null) {
      return DEFAULT_DEPTH;
    }
    Long depth = Long.getLong(PROPERTY);
    if (depth == null || depth <= 0) {
      System.err.println("warning: ignoring " + PROPERTY + "=" + text + ": not a positive integer");
      return DEFAULT_DEPTH;
    }
    return depth;
  }

  /** Calls {@code method} with a fresh budget. The result is never a pending call. */
  public static Object grow(Method0 method) {
    Context context = Context.current();
    Segment segment = context.running;
    int reserve = segment.reserve;
    int loan = segment.hasLoopAtEdge() ? segment.borrow(Segment.SLICE) : -1;
    if (loan < 0) {
      return onNewSegment(context, method);
    }
    try {
      return complete(loan, method);
    } finally {
      segment.reserve = reserve;
    }
  }

  private static Object complete(int stack, Method0 method) {
    Object result = method.call(stack);
    while (result instanceof PendingCall pending) {
      result = pending.call(stack);
    }
    return result;
  }

  private static Object onNewSegment(Context context, Method0 method) {
    if (context.depth < MAX_DEPTH) {
      return handOff(context, nextBudget(context), method);
    } else if (context.depth - MAX_DEPTH >= HANDLER_DEPTH) {
      throw new SchemeException(tooDeep());
    }
    return handOff(
        context,
        StackThread.BUDGET,
        stack -> {
          throw Raising.raise(tooDeep());
        });
  }

  /** The budget for one more large stack, ending in a full run of direct tail calls. */
  static int nextBudget(Context context) {
    return (int) Math.min(StackThread.BUDGET, MAX_DEPTH - context.depth) | SMALLEST_BUDGET;
  }

  private static Object handOff(Context context, int budget, Method0 method) {
    Handoff handoff = new Handoff(context, () -> complete(budget, method));
    PooledThread thread = PooledThread.acquire(context);
    context.depth += budget;
    try {
      return Objects.requireNonNull(handoff.runOn(thread.segment));
    } finally {
      context.depth -= budget;
      thread.release();
      context.running.grewFor(handoff.nanos());
    }
  }

  static Condition tooDeep() {
    String message =
        "recursion is deeper than " + MAX_DEPTH + " calls; -D" + PROPERTY + " sets the limit";
    return Condition.of(Kind.RESTRICTION, "", message);
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  public static <T extends @Nullable Object> T onCallerThread(Supplier<T> code) {
    return Thread.currentThread() instanceof PooledThread thread
        ? (T) new Handoff(thread.context, code).runOn(thread.context.home)
        : code.get();
  }
}
