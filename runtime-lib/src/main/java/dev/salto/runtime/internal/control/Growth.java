package dev.salto.runtime.internal.control;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.SchemeException;
import dev.salto.runtime.Signal;
import dev.salto.runtime.internal.control.Condition.Kind;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds more stack when a budget is spent, up to the depth limit. */
public final class Growth {
  private static final String PROPERTY = "salto.maxDepth";
  private static final long DEFAULT_DEPTH = 40_000_000;
  private static final int SMALLEST_BUDGET = 1023;

  /** The depth limit, in units of the stack budget. */
  public static final long MAX_DEPTH = configuredDepth();

  /**
   * The budget of one large stack. All of it counts towards the limit, used or not, so it is a
   * small part of the limit.
   */
  static final int BUDGET = (int) Math.min(StackThread.CAPACITY, MAX_DEPTH / 16) | SMALLEST_BUDGET;

  /** How far the handlers of the depth error may go beyond the limit, in all. */
  private static final long HANDLER_DEPTH = 4L * StackThread.CAPACITY;

  private static final int FIRST_INSTALMENT = 1023;
  private static final int LARGEST_INSTALMENT = 1 << 16;

  /** How far the handlers of a shortage of memory may go, in all, although there is none. */
  private static final int OVERDRAFT = 1 << 15;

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
    Interruptible.poll();
    Context context = Context.current();
    Segment segment = context.running;
    if (segment.withheld > 0) {
      return withInstalment(context, segment, method);
    }
    HostRoom room = segment.room;
    if (room != null && context.depth < MAX_DEPTH && room.enter(context.javaCalls)) {
      return withSlice(context, room, method);
    }
    int reserve = segment.reserve;
    int loan =
        segment.canExtendLoan() || segment.hasLoopAtEdge() ? segment.borrow(Segment.SLICE) : -1;
    if (loan < 0) {
      return onNewSegment(context, method);
    }
    try {
      return complete(loan, method);
    } finally {
      segment.reserve = reserve;
    }
  }

  /** Gives the first part of a large stack's budget. Its end is the sign of deep recursion. */
  static int start(Segment segment, int budget) {
    return start(segment, budget, Preloading.DEPTH);
  }

  private static int start(Segment segment, int budget, int most) {
    int first = Math.min(budget, most);
    segment.withheld = budget - first - 1;
    segment.handedOut = first;
    return first;
  }

  private static Object withSlice(Context context, HostRoom room, Method0 method) {
    context.depth += HostRoom.SLICE;
    try {
      if (room.units() > Preloading.DEPTH) {
        Preloading.forCallers();
      }
      return polled(complete(HostRoom.SLICE - 1, method));
    } finally {
      context.depth -= HostRoom.SLICE;
      room.leave();
    }
  }

  /** A helper's budget comes in growing parts, so that it pays only for the memory it may use. */
  private static Object withInstalment(Context context, Segment segment, Method0 method) {
    Preloading.forCallers();
    int units =
        Interruptible.isInUse() ? Math.min(segment.withheld, HostRoom.SLICE - 1) : segment.withheld;
    int charged = 0;
    if (segment.thread instanceof PooledThread thread) {
      units = Math.min(units, Math.min(segment.handedOut + Preloading.DEPTH, LARGEST_INSTALMENT));
      units = context.overdraft > 0 ? Math.min(units, FIRST_INSTALMENT) : units;
      charged = units;
      if (!thread.pay(context, segment.handedOut + units, units)) {
        throw raiseShortage(context);
      }
    }
    segment.withheld -= units;
    segment.handedOut += units;
    context.helperUnits += charged;
    try {
      return polled(complete(units, method));
    } finally {
      segment.withheld += units;
      segment.handedOut -= units;
      context.helperUnits -= charged;
    }
  }

  /**
   * Generated code checks for an interrupt only on the way down, but a recursion may do its work on
   * the way back. So interruptible code gets its budget in slices, and is checked after each.
   */
  private static Object polled(Object result) {
    if (!(result instanceof Signal)) {
      Interruptible.poll();
    }
    return result;
  }

  /** Like {@link #grow}, for a caller that does not know that its budget is spent. */
  static Object onLoan(Method0 method) {
    Segment segment = Context.current().running;
    int reserve = segment.reserve;
    try {
      int loan = segment.borrow(Segment.SLICE);
      return loan < 0 ? grow(method) : complete(loan, method);
    } finally {
      segment.reserve = reserve;
    }
  }

  private static Object complete(int stack, Method0 method) {
    Object result = method.call(stack);
    // Not any budget will do: on some, a call bounces at once.
    result = PendingCall.settle(stack + 1, result);
    if (result instanceof Suspension suspension) {
      suspension.budget = PendingCall.UNKNOWN; // It was made on another budget than the caller's.
    }
    return result;
  }

  private static Object onNewSegment(Context context, Method0 method) {
    if (context.depth < MAX_DEPTH) {
      return handOff(context, BUDGET, method);
    } else if (context.depth - MAX_DEPTH >= HANDLER_DEPTH) {
      throw new SchemeException(tooDeep());
    }
    return handOff(
        context, StackThread.CAPACITY, stack -> Raising.raiseWithBudget(stack, tooDeep()));
  }

  private static Object handOff(Context context, int budget, Method0 method) {
    PooledThread thread = PooledThread.acquire(context);
    int stack = start(thread.segment, budget, FIRST_INSTALMENT);
    if (!thread.pay(context, stack, stack)) {
      thread.release();
      throw raiseShortage(context);
    }
    Handoff handoff = new Handoff(context, () -> complete(stack, method));
    context.depth += budget;
    context.helperUnits += stack;
    try {
      return Objects.requireNonNull(handoff.runOn(thread.segment));
    } finally {
      context.depth -= budget;
      context.helperUnits -= stack;
      if (!handoff.isAbandoned()) {
        thread.release();
      }
      context.running.grewFor(handoff.nanos());
    }
  }

  private static RuntimeException raiseShortage(Context context) {
    String message =
        "recursion has used up its share of the "
            + (StackMemory.limit() >> 20)
            + " MB for stacks; -D"
            + StackMemory.PROPERTY
            + " and -D"
            + PROPERTY
            + " set the limits";
    Condition shortage = Condition.of(Kind.RESTRICTION, "", message);
    if (context.overdraft > 0) {
      return new SchemeException(shortage);
    }
    context.overdraft = context.helperUnits + OVERDRAFT;
    try {
      return Raising.raise(shortage);
    } finally {
      context.overdraft = 0;
    }
  }

  /** Tells the handlers that the depth limit is reached, and gives what to throw. */
  public static RuntimeException raiseTooDeep() {
    return Raising.raise(tooDeep());
  }

  private static Condition tooDeep() {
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
