package dev.salto.runtime.internal.data;

import dev.salto.runtime.Pair;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.internal.numeric.Tower;
import dev.salto.runtime.internal.platform.OutOfLine;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * {@code equal?} for data of any depth, with or without cycles.
 *
 * <p>Small data is compared by plain recursion. Other data is walked with a stack on the heap, in
 * long unchecked stretches that alternate with short ones in which union-find records what has been
 * compared already (Adams and Dybvig, "Efficient nondestructive equality checking for trees and
 * graphs").
 */
public final class Equality {
  private static final int DIFFERENT = -2;
  private static final int UNDECIDED = -1;
  private static final int RECURSIVE_STEPS = 2000;
  private static final int RECURSIVE_DEPTH = 24;
  private static final int UNCHECKED_STEPS = 1000;
  private static final int CHECKED_STEPS = 10;

  private final Map<Object, Group> groups = new IdentityHashMap<>();
  private Object[] pending = new Object[64];
  private int size;

  /** While positive, the unchecked steps left; then minus the checked steps made in a row. */
  private int credit = UNCHECKED_STEPS;

  private Equality() {}

  public static boolean eqv(Object a, Object b) {
    if (a == b) {
      return true;
    } else if (a instanceof Long integer) {
      return integer.equals(b);
    }
    return a.getClass() == b.getClass() && !(a instanceof Pair) && Tower.eqv(a, b);
  }

  public static boolean equal(Object a, Object b) {
    if (a instanceof SchemeString left) {
      return b instanceof SchemeString right && left.contentEquals(right);
    }
    return a instanceof Symbol || a instanceof Long ? eqv(a, b) : Deep.equal(a, b);
  }

  /** Worth telling first: to find that a value lacks an interface takes a search. */
  public static boolean isCommonAtom(Object value) {
    return value instanceof SchemeString || value instanceof Symbol || value instanceof Long;
  }

  @SuppressWarnings("serial")
  private static final class Deep extends OutOfLine {
    static boolean equal(Object a, Object b) {
      int outcome = compare(a, b, RECURSIVE_STEPS, RECURSIVE_DEPTH);
      return outcome >= 0 || (outcome == UNDECIDED && new Equality().walk(a, b));
    }
  }

  /** The steps left over if the two are equal; otherwise negative. */
  private static int compare(Object a, Object b, int steps, int depth) {
    while (a != b) {
      if (!(a instanceof Pair left)) {
        if (isCommonAtom(a)) {
          return equal(a, b) ? steps : DIFFERENT;
        } else if (Sharing.isVector(a)) {
          return compareVector((Object[]) a, b, steps, depth);
        } else if (a instanceof Structure structure) {
          return compareVector(structure.fieldValues(), fieldsIfLike(a, b), steps, depth);
        }
        return atomsEqual(a, b) ? steps : DIFFERENT;
      }
      if (!(b instanceof Pair right)) {
        return DIFFERENT;
      } else if (--steps < 0 || depth == 0) {
        return UNDECIDED;
      }
      if (left.car != right.car) {
        steps = compare(left.car, right.car, steps, depth - 1);
        if (steps < 0) {
          return steps;
        }
      }
      a = left.cdr;
      b = right.cdr;
    }
    return steps;
  }

  private static int compareVector(Object[] left, Object b, int steps, int depth) {
    if (!isVectorOfLength(b, left.length)) {
      return DIFFERENT;
    } else if (steps <= left.length || depth == 0) {
      return UNDECIDED;
    }
    int remaining = steps - left.length;
    for (int i = 0; i < left.length && remaining >= 0; i++) {
      remaining = compare(left[i], ((Object[]) b)[i], remaining, depth - 1);
    }
    return remaining;
  }

  /** The fields of {@code other} as a vector if it has the structure's type, or else false. */
  private static Object fieldsIfLike(Object structure, Object other) {
    return other.getClass() == structure.getClass() ? ((Structure) other).fieldValues() : false;
  }

  private static boolean isVectorOfLength(Object value, int length) {
    return Sharing.isVector(value) && ((Object[]) value).length == length;
  }

  private static boolean atomsEqual(Object a, Object b) {
    if (isCommonAtom(a)) {
      return equal(a, b);
    } else if (a instanceof Text left) {
      return b instanceof Text right && left.characters.contentEquals(right.characters);
    } else if (a instanceof byte[] left) {
      return b instanceof byte[] right && Arrays.equals(left, right);
    }
    return eqv(a, b) || (a.getClass() == b.getClass() && ElementType.haveSameContents(a, b));
  }

  private boolean walk(Object a, Object b) {
    boolean same = schedule(a, b);
    while (same && size > 0) {
      size -= 2;
      same =
          pending[size] instanceof Pair left
              ? walkList(left, pending[size + 1])
              : walkItems(pending[size], pending[size + 1]);
    }
    return same;
  }

  private boolean walkList(Object a, Object b) {
    while (a != b && a instanceof Pair left) {
      if (!(b instanceof Pair right)) {
        return false;
      } else if (wasCompared(left, right, 1)) {
        return true;
      } else if (!schedule(left.car, right.car)) {
        return false;
      }
      a = left.cdr;
      b = right.cdr;
    }
    return schedule(a, b);
  }

  /** Walks a vector or a structure. */
  private boolean walkItems(Object a, Object b) {
    Object[] left = a instanceof Structure structure ? structure.fieldValues() : (Object[]) a;
    Object right = a instanceof Structure ? fieldsIfLike(a, b) : b;
    if (!isVectorOfLength(right, left.length)) {
      return false;
    } else if (wasCompared(a, b, left.length)) {
      return true;
    }
    for (int i = 0; i < left.length; i++) {
      if (!schedule(left[i], ((Object[]) right)[i])) {
        return false;
      }
    }
    return true;
  }

  /** Compares atoms now and leaves compound values for later. */
  private boolean schedule(Object a, Object b) {
    if (a == b) {
      return true;
    } else if (!(a instanceof Pair || a instanceof Structure || Sharing.isVector(a))) {
      return atomsEqual(a, b);
    }
    if (size == pending.length) {
      pending = Arrays.copyOf(pending, 2 * size);
    }
    pending[size++] = a;
    pending[size++] = b;
    return true;
  }

  private boolean wasCompared(Object a, Object b, int cost) {
    if (credit > 0) {
      credit = Math.max(0, credit - cost);
      return false;
    }
    boolean isRepeat = !groupOf(a).join(groupOf(b));
    // A repeat means sharing, so checking goes on; that is what bounds the whole walk.
    credit = isRepeat ? 0 : credit == -CHECKED_STEPS ? UNCHECKED_STEPS : credit - 1;
    return isRepeat;
  }

  private Group groupOf(Object value) {
    Group group = groups.get(value);
    if (group == null) {
      group = new Group();
      groups.put(value, group);
    }
    while (group.parent != group) {
      group.parent = group.parent.parent;
      group = group.parent;
    }
    return group;
  }

  /** Values that are taken to be equal. */
  private static final class Group {
    Group parent = this;

    /** Merges two roots, and tells whether they were apart. */
    boolean join(Group other) {
      other.parent = this;
      return other != this;
    }
  }
}
