package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.DIVERGES;

import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.control.Context;
import dev.salto.runtime.internal.control.ProgramRun;
import java.math.BigInteger;
import java.util.List;

/** The running program's arguments and its end. */
public final class ProcessContext {
  private static final String LIBRARY = "scheme process-context";

  private ProcessContext() {}

  /** The program's name and arguments; outside a program, just an empty name. */
  @Primitive(name = "command-line", library = LIBRARY, effect = ALLOCATES)
  public static Object commandLine() {
    List<String> given = Context.current().commandLine();
    List<String> words = given == null ? List.of("") : given;
    Object list = Special.NIL;
    for (int i = words.size() - 1; i >= 0; i--) {
      list = new Pair(SchemeString.of(words.get(i)), list);
    }
    return list;
  }

  @Primitive(name = "exit", library = LIBRARY, effect = DIVERGES)
  public static RuntimeException exit() {
    return exit(Boolean.TRUE);
  }

  public static RuntimeException exit(Object value) {
    return ProgramRun.exit("exit", status(value), true);
  }

  @Primitive(name = "emergency-exit", library = LIBRARY, effect = DIVERGES)
  public static RuntimeException emergencyExit() {
    return emergencyExit(Boolean.TRUE);
  }

  public static RuntimeException emergencyExit(Object value) {
    return ProgramRun.exit("emergency-exit", status(value), false);
  }

  /** An exact integer gives its low eight bits, as the system would; true is 0, and the rest 1. */
  private static int status(Object value) {
    if (value instanceof Long || value instanceof BigInteger) {
      return ((Number) value).intValue() & 0xff;
    }
    return value == Boolean.TRUE ? 0 : 1;
  }
}
