package dev.salto.runtime.internal.control;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Library;
import dev.salto.runtime.Signal;
import dev.salto.runtime.internal.ports.CurrentPorts;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One run of a program, on a thread of its own. */
public final class ProgramRun extends StackThread {
  private static final int UNCAUGHT_STATUS = 70;

  private final Library.Body body;
  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private int status = UNCAUGHT_STATUS;
  private boolean endedNormally;

  /** With {@link #caller}, a latch. The JDK's own would add six classes to every start. */
  private volatile boolean hasEnded;

  private @Nullable Thread caller;

  /** What another thread of the program gave to {@code exit}. */
  private volatile int threadsStatus;

  public ProgramRun(
      String name,
      String[] args,
      Library.Body body,
      InputStream in,
      PrintStream out,
      PrintStream err) {
    super("salto-main", true);
    this.body = body;
    this.in = in;
    this.out = out;
    this.err = err;
    List<String> commandLine = new ArrayList<>(List.of(args));
    commandLine.add(0, name);
    context.commandLine = commandLine;
    context.program = this;
  }

  /** Runs the program to its end, passing on interrupts, and gives the exit status. */
  public int execute() {
    caller = Thread.currentThread();
    start();
    boolean interrupted = false;
    while (!hasEnded) {
      LockSupport.park(this);
      if (Thread.interrupted()) {
        interrupted = true;
        interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return context.isEnding ? threadsStatus : status;
  }

  /** Whether the body returned: it neither failed nor called {@code exit}. */
  public boolean endedNormally() {
    return endedNormally && !context.isEnding;
  }

  /** Ends the program from another of its threads, without waiting for this one. */
  synchronized void exitFromThread(int exitStatus) {
    if (!context.isEnding && !hasEnded) {
      CurrentPorts.flushAll();
      threadsStatus = exitStatus;
      context.isEnding = true;
      interrupt();
      end();
    }
  }

  private void end() {
    hasEnded = true;
    LockSupport.unpark(caller);
  }

  @Override
  public void run() {
    context.dynamic =
        Dynamic.EMPTY
            .withValue(CurrentPorts.INPUT, CurrentPorts.input(in))
            .withValue(CurrentPorts.OUTPUT, CurrentPorts.output(out))
            .withValue(CurrentPorts.ERROR, CurrentPorts.errorOutput(err))
            .withValue(CurrentPorts.FILES, CurrentPorts.openFiles());
    Dynamic initial = context.dynamic;
    try {
      try {
        runBody();
      } finally {
        context.dynamic = initial;
        CurrentPorts.flushAll();
      }
      if (status == 0 && out.checkError()) {
        throw Errors.fileError("", "cannot write to standard output");
      }
    } catch (Throwable failure) {
      status = UNCAUGHT_STATUS;
      endedNormally = false;
      out.flush();
      UncaughtReport.print(failure, err);
      SchemeTraces.print(failure, body.getClass().getClassLoader(), err);
    } finally {
      end();
    }
  }

  private void runBody() {
    int stack = Growth.start(segment, Growth.BUDGET);
    context.depth = Growth.BUDGET;
    try {
      // Most programs end without a signal, and start sooner without the classes that finish one.
      if (body.run(stack) instanceof Signal signal) {
        Barrier.finish(stack, signal, BarrierNames.PROGRAM);
      }
      status = 0;
      endedNormally = true;
    } catch (Transfer.Exit exit) {
      status = exit.status;
    } catch (Task.End end) {
      status = threadsStatus;
    }
  }

  /** Ends the program that this thread runs; a library may not end its host's JVM. */
  public static RuntimeException exit(String who, int status, boolean runsWinders) {
    Context context = Context.current();
    if (context.commandLine == null) {
      return Errors.restriction(who, "no Scheme program is running on this thread", status);
    }
    if (runsWinders) {
      Winding.abandon(
          context,
          Dynamic.EMPTY,
          (stack, ignored) -> {
            throw exit(who, status, true);
          });
    }
    throw new Transfer.Exit(status);
  }
}
