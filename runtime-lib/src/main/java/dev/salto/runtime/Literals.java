package dev.salto.runtime;

import dev.salto.runtime.internal.numeric.NumberSyntax;
import dev.salto.runtime.internal.ports.DatumReader;
import dev.salto.runtime.internal.ports.InputPort;
import dev.salto.runtime.internal.ports.Port;
import java.nio.charset.StandardCharsets;

/** Builds the constants of generated code, and the selectors of its {@code switch} statements. */
public final class Literals {
  private Literals() {}

  /** The symbol called {@code name}. */
  public static Symbol symbol(String name) {
    return Symbol.of(name);
  }

  /** A fresh list of the symbols with these names. */
  public static Object symbols(String... names) {
    Object list = Special.NIL;
    for (int i = names.length - 1; i >= 0; i--) {
      list = new Pair(Symbol.of(names[i]), list);
    }
    return list;
  }

  /** A record type that is distinct from every other. */
  public static RecordType recordType(String name, String... fieldNames) {
    return new RecordType(name, fieldNames);
  }

  /** A fresh string. */
  public static SchemeString string(String text) {
    return SchemeString.of(text);
  }

  /** The character with a code point. */
  public static Char character(int codePoint) {
    return Char.of(codePoint);
  }

  /** The number that {@code text} denotes in Scheme's syntax. */
  public static Object number(String text) {
    Object number = NumberSyntax.parse(text, 10);
    if (number == null) {
      throw new IllegalArgumentException("not a number: " + text);
    }
    return number;
  }

  /** The datum that the joined {@code chunks} denote; Java limits the length of each. */
  public static Object datum(String... chunks) {
    byte[] text = String.join("", chunks).getBytes(StandardCharsets.UTF_8);
    return DatumReader.read(new InputPort("literal", Port.Content.TEXT, text));
  }

  /** Whether the value is that character. */
  public static boolean isCharacter(Object value, int codePoint) {
    return value instanceof Char character && character.codePoint == codePoint;
  }

  /** Whether the value is a string with the characters of {@code latin1}. */
  public static boolean isText(Object value, String latin1) {
    return value instanceof SchemeString string
        && string.length() == latin1.length()
        && string.compareToLatin1(latin1) == 0;
  }

  /** The name of a symbol; empty for any other value. */
  public static String symbolName(Object value) {
    return value instanceof Symbol symbol ? symbol.name() : "";
  }

  /** The code point of a character; -1 for any other value. */
  public static int codePointOf(Object value) {
    return value instanceof Char character ? character.codePoint : -1;
  }

  /** An exact integer that fits an {@code int}; {@link Integer#MIN_VALUE} for any other value. */
  public static int smallIntegerOf(Object value) {
    return value instanceof Long integer && integer.intValue() == integer.longValue()
        ? integer.intValue()
        : Integer.MIN_VALUE;
  }
}
