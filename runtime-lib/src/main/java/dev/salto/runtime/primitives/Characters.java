package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Char;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Numeric.Group;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.text.Ascii;
import dev.salto.runtime.internal.text.CaseFolding;
import dev.salto.runtime.internal.text.Lexical;

/** Characters, their Unicode properties and their case. */
public final class Characters {
  private Characters() {}

  @Primitive(name = "char?", effect = TOTAL)
  public static boolean isChar(Object value) {
    return value instanceof Char;
  }

  @Primitive(name = "char->integer", effect = PURE)
  @Traits(Trait.READS_CHARACTERS)
  @Numeric(result = Numeric.Result.CODE_POINT)
  public static long charToInteger(Object character) {
    return Arguments.character("char->integer", character);
  }

  @Primitive(name = "integer->char", effect = PURE)
  @Numeric(group = Group.INTEGRAL)
  public static Char integerToChar(Object codePoint) {
    if (codePoint instanceof Long integer) {
      return integerToChar(integer.longValue());
    }
    throw notAScalarValue(codePoint);
  }

  public static Char integerToChar(long codePoint) {
    if (Lexical.isScalarValue(codePoint)) {
      return Char.of((int) codePoint);
    }
    throw notAScalarValue(codePoint);
  }

  private static RuntimeException notAScalarValue(Object value) {
    return Errors.wrongType("integer->char", "a Unicode scalar value", value);
  }

  @Primitive(name = "char-alphabetic?", library = "scheme char", effect = PURE)
  public static boolean isCharAlphabetic(Object character) {
    int c = Arguments.character("char-alphabetic?", character);
    return c < Ascii.END ? Ascii.isLetter(c) : Character.isAlphabetic(c);
  }

  @Primitive(name = "char-numeric?", library = "scheme char", effect = PURE)
  public static boolean isCharNumeric(Object character) {
    int c = Arguments.character("char-numeric?", character);
    return c < Ascii.END ? Ascii.isDigit(c) : Character.isDigit(c);
  }

  @Primitive(name = "char-whitespace?", library = "scheme char", effect = PURE)
  public static boolean isCharWhitespace(Object character) {
    return Lexical.isWhitespace(Arguments.character("char-whitespace?", character));
  }

  @Primitive(name = "char-upper-case?", library = "scheme char", effect = PURE)
  public static boolean isCharUpperCase(Object character) {
    return Character.isUpperCase(Arguments.character("char-upper-case?", character));
  }

  @Primitive(name = "char-lower-case?", library = "scheme char", effect = PURE)
  public static boolean isCharLowerCase(Object character) {
    return Character.isLowerCase(Arguments.character("char-lower-case?", character));
  }

  @Primitive(name = "char-upcase", library = "scheme char", effect = PURE)
  public static Char charUpcase(Object character) {
    return Char.of(Character.toUpperCase(Arguments.character("char-upcase", character)));
  }

  @Primitive(name = "char-downcase", library = "scheme char", effect = PURE)
  public static Char charDowncase(Object character) {
    return Char.of(Character.toLowerCase(Arguments.character("char-downcase", character)));
  }

  @Primitive(name = "char-foldcase", library = "scheme char", effect = PURE)
  public static Char charFoldcase(Object character) {
    return Char.of(CaseFolding.simple(Arguments.character("char-foldcase", character)));
  }

  @Primitive(name = "digit-value", library = "scheme char", effect = PURE)
  public static Object digitValue(Object character) {
    int value = Character.digit(Arguments.character("digit-value", character), 10);
    return value < 0 ? Boolean.FALSE : Long.valueOf(value);
  }
}
