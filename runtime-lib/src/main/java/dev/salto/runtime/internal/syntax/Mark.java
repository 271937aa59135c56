package dev.salto.runtime.internal.syntax;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The time-stamp of one macro use. */
public class Mark {
  /** For identifiers made outside any macro use. The use that returns one adopts it. */
  public static final Mark UNCLAIMED = new Mark();

  /** The marks of this use's identifiers that were inserted before; most were read instead. */
  private @Nullable Map<Object, Object> longerMarks;

  private final Object ownMarks = new Object();
  private @Nullable Context latest;

  final Context extend(Context context, Environment home) {
    Context cached = latest;
    if (cached != null && cached.parent() == context && cached.home() == home) {
      return cached;
    }
    Context extended = new Context(marksAfter(context), this, context, home);
    if (this != UNCLAIMED) {
      latest = extended;
    }
    return extended;
  }

  private synchronized Object marksAfter(Context context) {
    if (context == Context.SOURCE) {
      return ownMarks;
    }
    if (longerMarks == null) {
      longerMarks = this == UNCLAIMED ? new WeakHashMap<>() : new IdentityHashMap<>(2);
    }
    return longerMarks.computeIfAbsent(context.marks(), key -> new Object());
  }
}
