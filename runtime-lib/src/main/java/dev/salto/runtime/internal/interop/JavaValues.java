package dev.salto.runtime.internal.interop;

import dev.salto.runtime.Char;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import dev.salto.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives Scheme values of no declared type the form that Java code expects. */
public final class JavaValues {
  private JavaValues() {}

  public static @Nullable Object of(Object value) {
    if (value instanceof SchemeString text) {
      return text.toString();
    } else if (value instanceof Pair || value == Special.NIL) {
      Object[] elements = elements(value);
      return elements == null ? new PairView((Pair) value) : new ListView(value, elements);
    } else if (value.getClass() == Object[].class) {
      return new ListView(value, ((Object[]) value).clone());
    } else if (value instanceof Values values) {
      Object list = values.rest(0);
      return new ListView(list, values.toArray());
    } else if (value instanceof Char character && Character.isBmpCodePoint(character.codePoint)) {
      return (char) character.codePoint;
    } else if (value instanceof Procedure procedure) {
      return value instanceof JavaProcedure java ? java.function() : new ProcedureView(procedure);
    }
    return value == Special.UNSPECIFIED ? null : value;
  }

  /** The elements of a proper list; null for anything else. */
  public static Object @Nullable [] elements(Object list) {
    List<Object> elements = new ArrayList<>();
    Object rest = list;
    Object landmark = null;
    while (rest instanceof Pair pair && rest != landmark) {
      elements.add(pair.car);
      if (Integer.bitCount(elements.size()) == 1) {
        landmark = pair;
      }
      rest = pair.cdr;
    }
    return rest == Special.NIL ? elements.toArray() : null;
  }

  /** The elements of a proper list, a vector or several values; null for anything else. */
  public static Object @Nullable [] items(Object value) {
    if (value instanceof Values values) {
      return values.toArray();
    }
    return value.getClass() == Object[].class ? (Object[]) value : elements(value);
  }
}
