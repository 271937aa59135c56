package dev.salto.runtime.internal.control;

import dev.salto.runtime.Procedure;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/** One object for each primitive, held weakly because its class is generated code. */
public final class SharedProcedures {
  private static final Map<String, WeakReference<Procedure>> BY_NAME = new HashMap<>();

  private SharedProcedures() {}

  public static synchronized Procedure canonical(Procedure candidate) {
    WeakReference<Procedure> reference = BY_NAME.get(candidate.name());
    Procedure known = reference == null ? null : reference.get();
    if (known != null) {
      return known;
    }
    BY_NAME.put(candidate.name(), new WeakReference<>(candidate));
    return candidate;
  }
}
