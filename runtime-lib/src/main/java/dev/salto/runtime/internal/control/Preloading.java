package dev.salto.runtime.internal.control;

import dev.salto.runtime.Box;
import dev.salto.runtime.Calls;
import dev.salto.runtime.Capture;
import dev.salto.runtime.Char;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.SchemeRecord;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Signal;
import dev.salto.runtime.Special;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.Values;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.platform.PrimitiveClasses;
import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads the classes that a deep recursion will need on its way back.
 *
 * <p>HotSpot optimises a recursive method on the way down, before the code after the call has ever
 * run. Where that code names a class that is not initialised, it compiles a trap, and then each of
 * millions of frames falls back to the interpreter, at microseconds apiece.
 */
final class Preloading extends ClassValue<Boolean> {
  /** The depth at which to look: HotSpot optimises a method after 5,000 calls. */
  static final int DEPTH = 4095;

  private static final int PROFILED_CALLS = 20_000;
  private static final int FRAMES_SEEN = 16;
  private static final long PAUSE_NANOS = 1_000_000;
  private static final Preloading DONE = new Preloading();
  private static final StackWalker WALKER = StackWalker.getInstance(Option.RETAIN_CLASS_REFERENCE);

  private static volatile long lastLook = System.nanoTime() - PAUSE_NANOS;

  private Preloading() {}

  /** Prepares the generated classes that are on top of the stack. */
  static void forCallers() {
    if (System.nanoTime() - lastLook < PAUSE_NANOS) {
      return;
    }
    for (StackFrame frame : WALKER.walk(frames -> frames.limit(FRAMES_SEEN).toList())) {
      if (!frame.getClassName().startsWith(BarrierNames.RUNTIME_PACKAGE)) {
        DONE.get(frame.getDeclaringClass().getNestHost());
      }
    }
    lastLook = System.nanoTime();
  }

  /** On the way down only pending calls return, and HotSpot must not take that for the rule. */
  private static void showPlainResults() {
    for (int i = 0; i < PROFILED_CALLS; i++) {
      Calls.results(0, Calls.value(0, Special.NIL));
      Calls.resultsOrCapture(0, Calls.valueOrCapture(0, Special.NIL));
      Calls.results(Calls.value(Special.NIL));
      Calls.resultsOrCapture(Calls.valueOrCapture(Special.NIL));
    }
  }

  /** HotSpot only counts a class as loaded once the unit's own loader has been asked for it. */
  private static void load(String name, Class<?> unit) {
    try {
      Class.forName(name, true, unit.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      // A minimised jar has dropped it, or the unit is not generated code.
    }
  }

  @Override
  protected Boolean computeValue(Class<?> unit) {
    showPlainResults();
    for (String name : PrimitiveClasses.exported()) {
      load(name, unit);
    }
    List<Class<?>> classes = new ArrayList<>();
    classes.addAll(List.of(Pair.class, Box.class, Char.class, Symbol.class, SchemeString.class));
    classes.addAll(List.of(Special.class, Signal.class, Values.class, Capture.class, Calls.class));
    classes.addAll(List.of(Long.class, Double.class, Boolean.class, Math.class, Procedure.class));
    classes.addAll(List.of(Arguments.class, ListOps.class, Integers.class));
    classes.addAll(
        List.of(
            ProcedureCall.class,
            MethodCall.class,
            Signals.class,
            ValueCounts.class,
            Suspension.class,
            Jump.class));
    classes.addAll(List.of(Traversal.class.getNestMembers()));
    try {
      for (Class<?> member : unit.getNestMembers()) {
        if (Procedure.class.isAssignableFrom(member)
            || SchemeRecord.class.isAssignableFrom(member)) {
          classes.add(member);
        }
      }
      for (Class<?> type : classes) {
        load(type.getName(), unit);
      }
      return true;
    } catch (LinkageError e) {
      return false; // Not generated code. Nothing is lost but speed.
    }
  }
}
