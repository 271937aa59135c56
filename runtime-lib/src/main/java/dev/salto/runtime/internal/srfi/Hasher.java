package dev.salto.runtime.internal.srfi;

import dev.salto.runtime.Char;
import dev.salto.runtime.Complex;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Ratio;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.internal.data.ElementType;
import dev.salto.runtime.internal.data.Equality;
import dev.salto.runtime.internal.data.Sharing;
import dev.salto.runtime.internal.data.Structure;
import dev.salto.runtime.internal.data.Text;
import dev.salto.runtime.internal.numeric.Generic;
import dev.salto.runtime.internal.numeric.Integers;
import dev.salto.runtime.internal.numeric.Rationals;
import dev.salto.runtime.internal.numeric.Reals;
import dev.salto.runtime.internal.numeric.Tower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hash codes of Scheme values. Only a bounded front part of a list or vector counts, so deep and
 * circular data hash quickly, and alike when they are {@code equal?}.
 */
final class Hasher {
  private static final int MOST_PARTS = 1024;
  private static final int MOST_DEPTH = 32;

  /** Large and odd, so that short lists of small numbers seldom collide. */
  private static final int MULTIPLIER = 0x2c9277b5;

  private final @Nullable List<Object> atoms;
  private int partsLeft = MOST_PARTS;
  private int hash;

  private Hasher(@Nullable List<Object> atoms) {
    this.atoms = atoms;
  }

  /** The same for values that are {@code eqv?}. */
  static int ofIdentity(Object value) {
    if (value instanceof Long integer) {
      return integer.hashCode();
    }
    return value instanceof Symbol symbol ? symbol.hashCode() : ofRarerIdentity(value);
  }

  private static int ofRarerIdentity(Object value) {
    if (value instanceof Char || value instanceof Boolean) {
      return value.hashCode();
    } else if (value == Special.NIL) {
      return 1;
    }
    return Tower.isNumber(value) ? ofNumber(value) : System.identityHashCode(value);
  }

  /** The same for numbers that are {@code =}, whatever their exactness. */
  private static int ofNumber(Object number) {
    if (number instanceof Double real && Reals.isWhole(real)) {
      return Rationals.fromDouble(real).hashCode();
    } else if (number instanceof Ratio ratio) {
      BigInteger denominator = Integers.big(ratio.denominator());
      return denominator.bitCount() == 1 ? ofNumber(Tower.toDouble(ratio)) : ratio.hashCode();
    } else if (number instanceof Complex z) {
      int imaginary = Generic.isZero(z.imaginary()) ? 0 : ofNumber(z.imaginary());
      return ofNumber(z.real()) + MULTIPLIER * imaginary;
    }
    return number.hashCode();
  }

  /** The same for values that are {@code equal?}. */
  static int ofContents(Object value) {
    return Equality.isCommonAtom(value) ? ofCommonAtom(value) : ofRarerContents(value);
  }

  private static int ofRarerContents(Object value) {
    if (!(value instanceof Pair || value instanceof Structure || Sharing.isVector(value))) {
      return ofAtom(value);
    }
    Hasher hasher = new Hasher(null);
    hasher.visit(value, 0);
    return hasher.hash;
  }

  /** The parts, other than pairs and vectors, that {@link #ofContents} looks at. */
  static List<Object> atomsOf(Object value) {
    List<Object> atoms = new ArrayList<>();
    new Hasher(atoms).visit(value, 0);
    return atoms;
  }

  private static int ofCommonAtom(Object value) {
    return value instanceof SchemeString text ? ofString(text) : ofIdentity(value);
  }

  private static int ofString(SchemeString text) {
    int sum = 0;
    for (int i = 0, length = text.length(); i < length; i++) {
      sum = MULTIPLIER * sum + text.get(i);
    }
    return sum;
  }

  private static int ofAtom(Object value) {
    if (Equality.isCommonAtom(value)) {
      return ofCommonAtom(value);
    } else if (value instanceof Text text) {
      return ofString(text.characters);
    }
    ElementType type = value == Special.NIL ? null : ElementType.of(value);
    return type == null ? ofIdentity(value) : type.hash(value);
  }

  private void visit(Object value, int depth) {
    if (depth == MOST_DEPTH) {
      return;
    }
    Object rest = value;
    while (rest instanceof Pair pair && partsLeft-- > 0) {
      mix(2);
      visit(pair.car, depth + 1);
      rest = pair.cdr;
    }
    if (rest != Special.NIL
        && !Equality.isCommonAtom(rest)
        && rest instanceof Structure structure) {
      rest = structure.fieldValues();
    }
    if (Sharing.isVector(rest)) {
      Object[] items = (Object[]) rest;
      mix(items.length);
      for (int i = 0; i < items.length && partsLeft-- > 0; i++) {
        visit(items[i], depth + 1);
      }
    } else if (!(rest instanceof Pair)) {
      mix(ofAtom(rest));
      if (atoms != null) {
        atoms.add(rest);
      }
    }
  }

  private void mix(int part) {
    hash = MULTIPLIER * hash + part;
  }
}
