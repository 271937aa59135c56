package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.READS;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.numeric.NumberSyntax;
import dev.salto.runtime.internal.numeric.Operands;
import dev.salto.runtime.internal.text.Ascii;

/** Numbers to and from strings. */
public final class NumberText {
  private NumberText() {}

  @Primitive(name = "number->string", effect = ALLOCATES)
  public static SchemeString numberToString(Object z) {
    return z instanceof Long integer ? Ascii.numeral(integer) : numberToString(z, 10L);
  }

  public static SchemeString numberToString(long z) {
    return Ascii.numeral(z);
  }

  public static SchemeString numberToString(Object z, Object radix) {
    return SchemeString.of(
        NumberSyntax.format(Operands.number("number->string", z), radix("number->string", radix)));
  }

  @Primitive(name = "string->number", effect = READS)
  @Traits(Trait.NOT_AT_BUILD_TIME)
  public static Object stringToNumber(Object text) {
    Object number = text instanceof SchemeString digits ? Ascii.plainNumber(digits) : null;
    return number != null ? number : stringToNumber(text, 10L);
  }

  public static Object stringToNumber(Object text, Object radix) {
    if (!(text instanceof SchemeString)) {
      throw Errors.wrongType("string->number", "a string", text);
    }
    try {
      Object number = NumberSyntax.parse(text.toString(), radix("string->number", radix));
      return number == null ? Boolean.FALSE : number;
    } catch (NumberSyntax.TooLarge tooLarge) {
      throw Errors.restriction("string->number", "the exact number has too many digits", text);
    }
  }

  private static int radix(String who, Object value) {
    if (value instanceof Long radix
        && radix >= Character.MIN_RADIX
        && radix <= Character.MAX_RADIX) {
      return radix.intValue();
    }
    throw Errors.wrongType(who, "a radix from 2 to 36", value);
  }
}
