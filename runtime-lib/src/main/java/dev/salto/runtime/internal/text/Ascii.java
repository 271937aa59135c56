package dev.salto.runtime.internal.text;

import dev.salto.runtime.SchemeString;
import org.jspecify.annotations.Nullable;

/** Short cuts for the commonest text, which spare it the way through a Java string. */
public final class Ascii {
  /** The first code point that is not ASCII. */
  public static final int END = 0x80;

  private static final int CASE_BIT = 0x20;

  /** So many digits fit a long. */
  private static final int LONG_DIGITS = 18;

  /** Integers below this are exact as doubles, as are the powers of ten that a long holds. */
  private static final long EXACT_DOUBLES = 1L << 53;

  private Ascii() {}

  public static boolean isLetter(int c) {
    return (c | CASE_BIT) >= 'a' && (c | CASE_BIT) <= 'z';
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /**
   * A copy in which the alphabet that starts at {@code a} has the other case; null unless the text
   * is all ASCII.
   */
  public static @Nullable SchemeString withOtherCase(SchemeString text, char a) {
    int length = text.length();
    SchemeString copy = SchemeString.ofLength(length);
    for (int i = 0; i < length; i++) {
      int c = text.get(i);
      if (c >= END) {
        return null;
      }
      copy.set(i, c >= a && c <= a + 'z' - 'a' ? c ^ CASE_BIT : c);
    }
    return copy;
  }

  /** The integer in radix ten. */
  public static SchemeString numeral(long integer) {
    // Every long has a negative counterpart.
    long rest = integer < 0 ? integer : -integer;
    int digits = 1;
    for (long bound = -10; digits <= LONG_DIGITS && rest <= bound; bound *= 10) {
      digits++;
    }
    int at = integer < 0 ? digits + 1 : digits;
    SchemeString text = SchemeString.ofLength(at);
    do {
      text.set(--at, '0' - (int) (rest % 10));
      rest /= 10;
    } while (rest != 0);
    if (integer < 0) {
      text.set(0, '-');
    }
    return text;
  }

  /** The value of a few digits, perhaps with a minus and a point; null for any other text. */
  public static @Nullable Object plainNumber(SchemeString text) {
    int length = text.length();
    if (length == 0 || length > LONG_DIGITS || !isDigit(text.get(length - 1))) {
      return null;
    }
    boolean negative = text.get(0) == '-';
    long units = 0;
    long scale = 0; // Until the point.
    for (int i = negative ? 1 : 0; i < length; i++) {
      int c = text.get(i);
      if (isDigit(c)) {
        units = 10 * units + c - '0';
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return null;
      }
    }
    if (scale == 0) {
      return negative ? -units : units;
    }
    return units < EXACT_DOUBLES ? (Object) ((double) units / (negative ? -scale : scale)) : null;
  }
}
