package dev.salto.runtime;

import dev.salto.runtime.internal.data.ListOps;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One walk along a list, for a {@code for} loop. It reads each cdr after the round for the car. */
public final class ListElements implements Iterable<Object>, Iterator<Object> {
  private final String who;
  private Object rest;
  private @Nullable Pair current;

  private ListElements(Object list, String who) {
    this.rest = list;
    this.who = who;
  }

  /** The elements of {@code list}. If it is not a proper list, the error names {@code who}. */
  public static ListElements elements(Object list, String who) {
    return new ListElements(list, who);
  }

  /** The same for a loop that would fail at {@code car}. */
  public static ListElements elements(Object list) {
    return new ListElements(list, "car");
  }

  @Override
  public Iterator<Object> iterator() {
    return this;
  }

  @Override
  public boolean hasNext() {
    if (current != null) {
      rest = current.cdr;
    }
    return rest instanceof Pair || (rest != Special.NIL && refuse(rest, who));
  }

  private static boolean refuse(Object end, String who) {
    ListOps.checkEnd(end, who);
    return false;
  }

  @Override
  public Object next() {
    current = (Pair) rest;
    return current.car;
  }
}
