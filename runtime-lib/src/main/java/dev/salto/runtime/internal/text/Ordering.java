package dev.salto.runtime.internal.text;

import dev.salto.runtime.SchemeString;
import dev.salto.runtime.internal.data.Arguments;

/** A relation that must hold between each argument of a comparison and the next. */
public enum Ordering {
  EQUAL(0, 0),
  LESS(-1, -1),
  GREATER(1, 1),
  LESS_OR_EQUAL(-1, 0),
  GREATER_OR_EQUAL(0, 1);

  private final int lowestSign;
  private final int highestSign;

  Ordering(int lowestSign, int highestSign) {
    this.lowestSign = lowestSign;
    this.highestSign = highestSign;
  }

  public boolean holdsForCharacters(String who, boolean folds, Object first, Object[] rest) {
    boolean holds = true;
    int previous = character(who, folds, first);
    for (Object each : rest) {
      int next = character(who, folds, each);
      holds &= accepts(previous - next);
      previous = next;
    }
    return holds;
  }

  public boolean holdsForStrings(String who, boolean folds, Object first, Object[] rest) {
    boolean holds = true;
    SchemeString previous = string(who, folds, first);
    for (Object each : rest) {
      SchemeString next = string(who, folds, each);
      holds &= accepts(previous.compareTo(next));
      previous = next;
    }
    return holds;
  }

  private boolean accepts(int difference) {
    int sign = Integer.signum(difference);
    return sign >= lowestSign && sign <= highestSign;
  }

  private static int character(String who, boolean folds, Object value) {
    int c = Arguments.character(who, value);
    return folds ? CaseFolding.simple(c) : c;
  }

  private static SchemeString string(String who, boolean folds, Object value) {
    SchemeString string = Arguments.string(who, value);
    return folds ? CaseFolding.full(string) : string;
  }
}
