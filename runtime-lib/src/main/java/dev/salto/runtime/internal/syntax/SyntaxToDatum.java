package dev.salto.runtime.internal.syntax;

import dev.salto.runtime.Pair;
import dev.salto.runtime.Special;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;

/** Strips syntax objects, wrapped or not, keeping their sharing and cycles. */
public final class SyntaxToDatum {
  private final Map<Object, Object> copies = new IdentityHashMap<>(2);

  /** Fresh pairs and vectors whose fields still hold syntax objects. */
  private final Deque<Object> unfinished = new ArrayDeque<>();

  private SyntaxToDatum() {}

  /** {@code syntax->datum}. */
  public static Object convert(Object syntax) {
    SyntaxToDatum conversion = new SyntaxToDatum();
    Object datum = conversion.start(syntax);
    while (!conversion.unfinished.isEmpty()) {
      conversion.finish(conversion.unfinished.pop());
    }
    return datum;
  }

  private Object start(Object syntax) {
    if (syntax instanceof Identifier identifier) {
      return identifier.symbol();
    } else if (syntax instanceof SyntaxAtom atom) {
      return atom.value() instanceof BackReference back ? start(back.target()) : atom.value();
    } else if (!(syntax instanceof Syntax
        || syntax instanceof Pair
        || syntax instanceof Object[])) {
      return syntax;
    }
    boolean mayRecur = !(syntax instanceof Syntax wrapped) || wrapped.isShared();
    Object copy = mayRecur ? copies.get(syntax) : null;
    if (copy == null) {
      copy = shallowCopy(syntax);
      unfinished.push(copy);
      if (mayRecur) {
        copies.put(syntax, copy);
      }
    }
    return copy;
  }

  private static Object shallowCopy(Object syntax) {
    if (syntax instanceof Pair pair) {
      return new Pair(pair.car, pair.cdr);
    }
    return syntax instanceof Object[] vector ? vector.clone() : unwrap(syntax);
  }

  private void finish(Object copy) {
    if (copy instanceof Pair pair) {
      pair.car = start(pair.car);
      pair.cdr = start(pair.cdr);
    } else {
      Object[] vector = (Object[]) copy;
      for (int i = 0; i < vector.length; i++) {
        vector[i] = start(vector[i]);
      }
    }
  }

  /** {@code unwrap-syntax}: removes the outermost wrap of anything but an identifier. */
  public static Object unwrap(Object syntax) {
    if (syntax instanceof SyntaxPair pair) {
      return new Pair(pair.car(), SyntaxAtom.isNil(pair.cdr()) ? Special.NIL : pair.cdr());
    } else if (syntax instanceof SyntaxVector vector) {
      return SyntaxPair.items(vector.elements()).toArray();
    } else if (syntax instanceof SyntaxAtom atom) {
      return atom.value() instanceof BackReference back ? unwrap(back.target()) : atom.value();
    }
    return syntax;
  }
}
