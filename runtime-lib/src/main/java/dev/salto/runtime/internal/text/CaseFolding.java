package dev.salto.runtime.internal.text;

import dev.salto.runtime.SchemeString;
import java.util.Locale;

/** Unicode case folding, derived from the JDK's case mappings. */
public final class CaseFolding {
  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_SMALL_I = 0x131;

  private CaseFolding() {}

  /** The folding that maps one character to one. */
  public static int simple(int c) {
    if (c == DOTTED_CAPITAL_I || c == DOTLESS_SMALL_I) {
      return c;
    }
    int upper = Character.toUpperCase(c);
    boolean isCherokee = upper >= 0x13a0 && upper <= 0x13f5; // The one script that folds upwards.
    return isCherokee ? upper : Character.toLowerCase(upper);
  }

  /** The folding that may map one character to several, as sharp s to "ss". */
  public static SchemeString full(SchemeString text) {
    SchemeString ascii = Ascii.withOtherCase(text, 'A');
    return ascii != null ? ascii : SchemeString.of(full(text.toString()));
  }

  /** The same for a Java string. */
  public static String full(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c < 0x80 || c == DOTLESS_SMALL_I) {
        folded.appendCodePoint(simple(c));
      } else {
        appendExpanded(folded, c);
      }
    }
    return folded.toString();
  }

  private static void appendExpanded(StringBuilder folded, int c) {
    String expanded = Character.toString(c).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    for (int i = 0; i < expanded.length(); ) {
      int part = expanded.codePointAt(i);
      i += Character.charCount(part);
      folded.appendCodePoint(simple(part));
    }
  }
}
