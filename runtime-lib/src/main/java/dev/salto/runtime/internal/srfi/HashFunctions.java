package dev.salto.runtime.internal.srfi;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.READS;

import dev.salto.runtime.Char;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.internal.data.Range;
import dev.salto.runtime.internal.numeric.Operands;
import dev.salto.runtime.internal.text.CaseFolding;

/** The hash functions of SRFIs 69, 125 and 128. Those of SRFI 69 take an optional bound. */
public final class HashFunctions {
  private static final String LIBRARY = "salto internal hashing";

  /** The value of {@code (hash-bound)}. */
  private static final Long BOUND = (long) Integer.MAX_VALUE;

  private HashFunctions() {}

  @Primitive(name = "equal-hash", library = LIBRARY, effect = READS)
  public static long equalHash(Object value) {
    return Math.floorMod(Hasher.ofContents(value), Integer.MAX_VALUE);
  }

  /** The parts, other than pairs and vectors, that {@code equal-hash} looks at. */
  @Primitive(name = "hashed-parts", library = LIBRARY, effect = ALLOCATES)
  public static Object hashedParts(Object value) {
    Object parts = Special.NIL;
    for (Object atom : Hasher.atomsOf(value)) {
      parts = new Pair(atom, parts);
    }
    return parts;
  }

  public static long hashByIdentity(Object value) {
    return hashByIdentity(value, BOUND);
  }

  public static long hashByIdentity(Object value, Object bound) {
    return below("hash-by-identity", bound, Hasher.ofIdentity(value) & Integer.MAX_VALUE);
  }

  public static long booleanHash(Object value) {
    return equalHash(checked("boolean-hash", Boolean.class, "a boolean", value));
  }

  public static long numberHash(Object value) {
    return equalHash(Operands.number("number-hash", value));
  }

  public static long symbolHash(Object value) {
    return equalHash(checked("symbol-hash", Symbol.class, "a symbol", value));
  }

  public static long charHash(Object value) {
    return equalHash(checked("char-hash", Char.class, "a character", value));
  }

  public static long charCiHash(Object value) {
    return CaseFolding.simple(checked("char-ci-hash", Char.class, "a character", value).codePoint);
  }

  public static long stringHash(Object value) {
    return stringHash(value, BOUND);
  }

  public static long stringHash(Object value, Object bound) {
    SchemeString text = checked("string-hash", SchemeString.class, "a string", value);
    // To SRFI 13, a bound of zero is no bound.
    return below("string-hash", bound.equals(0L) ? BOUND : bound, equalHash(text));
  }

  public static long stringHash(Object value, Object bound, Object start) {
    return stringHash(value, bound, start, Range.LAST);
  }

  public static long stringHash(Object value, Object bound, Object start, Object end) {
    SchemeString text = checked("string-hash", SchemeString.class, "a string", value);
    Range range = Range.of("string-hash", text, start, end);
    return stringHash(text.substring(range.start, range.end), bound);
  }

  public static long stringCiHash(Object value) {
    return stringCiHash(value, BOUND);
  }

  public static long stringCiHash(Object value, Object bound) {
    SchemeString text = checked("string-ci-hash", SchemeString.class, "a string", value);
    return below("string-ci-hash", bound, equalHash(CaseFolding.full(text)));
  }

  private static long below(String who, Object bound, long hash) {
    if (bound instanceof Long limit && limit > 0) {
      return hash < limit ? hash : hash % limit;
    }
    throw Errors.wrongType(who, "a positive exact integer below 2^63", bound);
  }

  static <T> T checked(String who, Class<T> type, String expected, Object value) {
    if (!type.isInstance(value)) {
      throw Errors.wrongType(who, expected, value);
    }
    return type.cast(value);
  }
}
