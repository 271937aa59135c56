package dev.salto.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A Scheme string: a mutable sequence of Unicode code points, of fixed length.
 *
 * <p>It takes one byte a character while all are Latin-1, and four once one is not. Indexes count
 * code points; one that is out of range gives an {@link IndexOutOfBoundsException}.
 */
@SuppressWarnings("serial")
public final class SchemeString extends SchemeData implements Comparable<SchemeString> {
  private static final byte[] NO_BYTES = {};
  private static final int[] NO_INTS = {};
  private static final int MAX_NARROW = 0xff;

  // One of the two is empty, so that a single bounds check also selects the representation.
  private byte[] narrow;
  private int[] wide;

  private SchemeString(byte[] narrow) {
    this.narrow = narrow;
    this.wide = NO_INTS;
  }

  private SchemeString(int[] wide) {
    this.narrow = NO_BYTES;
    this.wide = wide;
  }

  /** A fresh string with the characters of {@code text}. */
  public static SchemeString of(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      if (c > MAX_NARROW) {
        return new SchemeString(codePoints(text));
      }
      bytes[i] = (byte) c;
    }
    return new SchemeString(bytes);
  }

  private static int[] codePoints(String text) {
    int[] codePoints = new int[text.codePointCount(0, text.length())];
    int offset = 0;
    for (int i = 0; i < codePoints.length; i++) {
      codePoints[i] = text.codePointAt(offset);
      offset += Character.charCount(codePoints[i]);
    }
    return codePoints;
  }

  /** A fresh string with a character for each byte from {@code start} up to {@code end}. */
  public static SchemeString ofLatin1(byte[] bytes, int start, int end) {
    return new SchemeString(Arrays.copyOfRange(bytes, start, end));
  }

  /** A fresh string of {@code length} null characters. */
  public static SchemeString ofLength(int length) {
    return new SchemeString(new byte[length]);
  }

  /** The number of code points. */
  public int length() {
    return narrow.length + wide.length;
  }

  /** The code point at {@code index}. */
  public int get(int index) {
    byte[] bytes = narrow;
    return index < bytes.length ? bytes[index] & MAX_NARROW : wide[index];
  }

  /** Replaces the code point at {@code index}. */
  public void set(int index, int codePoint) {
    byte[] bytes = narrow;
    if (index < bytes.length && codePoint <= MAX_NARROW) {
      bytes[index] = (byte) codePoint;
    } else {
      widened()[index] = codePoint;
    }
  }

  /** Replaces every code point from {@code start} up to {@code end}. */
  public void fill(int codePoint, int start, int end) {
    if (isNarrow() && codePoint <= MAX_NARROW) {
      Arrays.fill(narrow, start, end, (byte) codePoint);
    } else {
      Arrays.fill(widened(), start, end, codePoint);
    }
  }

  /** A fresh string with the code points from {@code start} up to {@code end}. */
  public SchemeString substring(int start, int end) {
    SchemeString part = ofLength(end - start);
    part.copyFrom(0, this, start, end);
    return part;
  }

  /** Copies part of {@code source}, which may be this string, to the index {@code at}. */
  public void copyFrom(int at, SchemeString source, int start, int end) {
    if (isNarrow() && source.isNarrow()) {
      System.arraycopy(source.narrow, start, narrow, at, end - start);
    } else if (!isNarrow() && !source.isNarrow()) {
      System.arraycopy(source.wide, start, wide, at, end - start);
    } else {
      for (int i = start; i < end; i++) {
        set(at + i - start, source.get(i));
      }
    }
  }

  /** Copies {@code latin1}, which has no other characters, to the index {@code at}. */
  @SuppressWarnings("deprecation") // It drops the high bytes, which are zero.
  public void copyLatin1(int at, String latin1) {
    if (isNarrow()) {
      latin1.getBytes(0, latin1.length(), narrow, at);
    } else {
      for (int i = 0; i < latin1.length(); i++) {
        wide[at + i] = latin1.charAt(i);
      }
    }
  }

  /** Orders this string and {@code latin1}, which has no other characters, by their code points. */
  public int compareToLatin1(String latin1) {
    int shared = Math.min(length(), latin1.length());
    for (int i = 0; i < shared; i++) {
      if (get(i) != latin1.charAt(i)) {
        return get(i) - latin1.charAt(i);
      }
    }
    return length() - latin1.length();
  }

  /** Whether both hold the same code points. {@code equals} is identity, as {@code eqv?} is. */
  public boolean contentEquals(SchemeString other) {
    if (isNarrow() && other.isNarrow()) {
      return Arrays.equals(narrow, other.narrow);
    }
    return length() == other.length() && compareTo(other) == 0;
  }

  /** Orders strings by their code points. */
  @Override
  public int compareTo(SchemeString other) {
    if (isNarrow() && other.isNarrow()) {
      return Arrays.compareUnsigned(narrow, other.narrow);
    }
    int shared = Math.min(length(), other.length());
    for (int i = 0; i < shared; i++) {
      if (get(i) != other.get(i)) {
        return get(i) - other.get(i);
      }
    }
    return length() - other.length();
  }

  private boolean isNarrow() {
    return wide.length == 0;
  }

  private int[] widened() {
    if (isNarrow()) {
      int[] codePoints = new int[narrow.length];
      for (int i = 0; i < codePoints.length; i++) {
        codePoints[i] = narrow[i] & MAX_NARROW;
      }
      wide = codePoints;
      narrow = NO_BYTES;
    }
    return wide;
  }

  /** The current characters. */
  @Override
  public String toString() {
    return isNarrow()
        ? new String(narrow, StandardCharsets.ISO_8859_1)
        : new String(wide, 0, wide.length);
  }
}
