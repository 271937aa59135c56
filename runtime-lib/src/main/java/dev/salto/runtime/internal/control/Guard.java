package dev.salto.runtime.internal.control;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Capture;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.Procedure1;
import org.jspecify.annotations.Nullable;

/**
 * The handler of a {@code guard}. It tests the clauses in the guard's dynamic environment but on
 * top of the stack, so that it can raise again, if none applies, without a capture.
 */
public final class Guard extends Procedure1 {
  private final Escape exit;
  private final @Nullable Procedure test;
  private final @Nullable Procedure handler;

  private Guard(Escape exit, @Nullable Procedure test, @Nullable Procedure handler) {
    super("guard");
    this.exit = exit;
    this.test = test;
    this.handler = handler;
  }

  /**
   * Calls {@code body}. An exception that passes {@code test} ends it, and goes to {@code handler}.
   *
   * @param test null to take every exception
   * @param handler null if the test gives the chosen clause as a thunk
   */
  public static Object run(
      int stack, Procedure body, @Nullable Procedure test, @Nullable Procedure handler) {
    Context context = Context.current();
    Escape exit = new Escape(context);
    Dynamic inner = Raising.installing(context, new Guard(exit, test, handler));
    return exit.run(stack - 1, context, inner, body);
  }

  @Override
  public Object call(int stack, Object raised) {
    Context context = Context.current();
    Dynamic atRaise = context.dynamic;
    if (Winding.moveTo(stack - 1, context, exit.dynamic) instanceof Capture capture) {
      return capture.saveForResults((more, ignored) -> select(more, raised, atRaise));
    }
    return select(stack - 1, raised, atRaise);
  }

  private Object select(int stack, Object raised, Dynamic atRaise) {
    Object verdict =
        test == null
            ? Boolean.TRUE
            : Calls.valueOrCapture(stack, Calls.callee(stack, test).call(stack - 1, raised));
    if (verdict instanceof Capture capture) {
      return capture.save((more, resumed) -> act(more, resumed, raised, atRaise));
    }
    return act(stack - 1, verdict, raised, atRaise);
  }

  private Object act(int stack, Object verdict, Object raised, Dynamic atRaise) {
    if (Calls.isTrue(verdict)) {
      PendingCall clause =
          handler == null
              ? new ProcedureCall(stack, (Procedure) verdict, new Object[] {})
              : new ProcedureCall(stack, handler, new Object[] {raised});
      return exit.deliver(stack - 1, clause);
    }
    if (Winding.moveTo(stack - 1, Context.current(), atRaise) instanceof Capture capture) {
      return capture.saveForResults((more, ignored) -> Raising.raiseContinuable(more, raised));
    }
    return Raising.raiseContinuable(stack - 1, raised);
  }
}
