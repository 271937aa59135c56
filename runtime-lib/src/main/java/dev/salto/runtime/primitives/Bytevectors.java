package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.READS;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.data.Range;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Bytevectors. */
public final class Bytevectors {
  private Bytevectors() {}

  @Primitive(name = "bytevector?", effect = TOTAL)
  public static boolean isBytevector(Object value) {
    return value instanceof byte[];
  }

  @Primitive(name = "make-bytevector", effect = ALLOCATES)
  public static byte[] makeBytevector(Object length) {
    try {
      return new byte[Arguments.size("make-bytevector", length)];
    } catch (OutOfMemoryError e) {
      throw Arguments.tooLarge("make-bytevector", length);
    }
  }

  public static byte[] makeBytevector(Object length, Object fill) {
    byte[] bytes = makeBytevector(length);
    // This is also the procedure of (scheme bytevector), which takes a signed byte as well.
    boolean isSigned = fill instanceof Long value && value == value.byteValue();
    Arrays.fill(
        bytes, isSigned ? ((Long) fill).byteValue() : Arguments.octet("make-bytevector", fill));
    return bytes;
  }

  @Primitive(name = "bytevector", effect = ALLOCATES)
  public static byte[] bytevector(Object... octets) {
    byte[] bytes = new byte[octets.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = Arguments.octet("bytevector", octets[i]);
    }
    return bytes;
  }

  @Primitive(name = "bytevector-length", effect = PURE)
  @Numeric(result = Numeric.Result.SIZE)
  public static long bytevectorLength(Object bytevector) {
    return Arguments.bytevector("bytevector-length", bytevector).length;
  }

  @Primitive(name = "bytevector-u8-ref", effect = READS)
  @Traits(Trait.INDEXES)
  @Numeric(result = Numeric.Result.OCTET)
  public static long bytevectorU8Ref(Object bytevector, Object index) {
    return bytevectorU8Ref(bytevector, Arguments.integer("bytevector-u8-ref", index, bytevector));
  }

  public static long bytevectorU8Ref(Object bytevector, long index) {
    byte[] bytes = Arguments.bytevector("bytevector-u8-ref", bytevector);
    return bytes[Arguments.index("bytevector-u8-ref", index, bytes.length, bytes)] & 0xff;
  }

  @Primitive(name = "bytevector-u8-set!")
  @Traits(Trait.INDEXES)
  public static void bytevectorU8Set(Object bytevector, Object index, Object octet) {
    bytevectorU8Set(bytevector, Arguments.integer("bytevector-u8-set!", index, bytevector), octet);
  }

  public static void bytevectorU8Set(Object bytevector, long index, Object octet) {
    store(bytevector, index, Arguments.octet("bytevector-u8-set!", octet));
  }

  public static void bytevectorU8Set(Object bytevector, Object index, long octet) {
    bytevectorU8Set(bytevector, Arguments.integer("bytevector-u8-set!", index, bytevector), octet);
  }

  public static void bytevectorU8Set(Object bytevector, long index, long octet) {
    store(bytevector, index, Arguments.octet("bytevector-u8-set!", octet));
  }

  private static void store(Object bytevector, long index, byte octet) {
    byte[] bytes = Arguments.bytevector("bytevector-u8-set!", bytevector);
    bytes[Arguments.index("bytevector-u8-set!", index, bytes.length, bytes)] = octet;
  }

  @Primitive(name = "bytevector-copy", effect = ALLOCATES)
  public static byte[] bytevectorCopy(Object bytevector) {
    return bytevectorCopy(bytevector, Range.FIRST, Range.LAST);
  }

  public static byte[] bytevectorCopy(Object bytevector, Object start) {
    return bytevectorCopy(bytevector, start, Range.LAST);
  }

  public static byte[] bytevectorCopy(Object bytevector, Object start, Object end) {
    byte[] bytes = Arguments.bytevector("bytevector-copy", bytevector);
    Range range = Range.of("bytevector-copy", bytes, start, end);
    return Arrays.copyOfRange(bytes, range.start, range.end);
  }

  @Primitive(name = "bytevector-copy!")
  public static void bytevectorCopyInto(Object target, Object at, Object source) {
    bytevectorCopyInto(target, at, source, Range.FIRST, Range.LAST);
  }

  public static void bytevectorCopyInto(Object target, Object at, Object source, Object start) {
    bytevectorCopyInto(target, at, source, start, Range.LAST);
  }

  public static void bytevectorCopyInto(
      Object target, Object at, Object source, Object start, Object end) {
    byte[] to = Arguments.bytevector("bytevector-copy!", target);
    byte[] from = Arguments.bytevector("bytevector-copy!", source);
    Range range = Range.of("bytevector-copy!", from, start, end);
    int index = Arguments.destination("bytevector-copy!", at, range.length(), to.length, to);
    System.arraycopy(from, range.start, to, index, range.length());
  }

  @Primitive(name = "bytevector-append", effect = ALLOCATES)
  public static byte[] bytevectorAppend(Object... bytevectors) {
    long length = 0;
    for (Object part : bytevectors) {
      length += Arguments.bytevector("bytevector-append", part).length;
    }
    ByteBuffer joined = ByteBuffer.allocate(Arguments.size("bytevector-append", length));
    for (Object part : bytevectors) {
      joined.put((byte[]) part);
    }
    return joined.array();
  }

  @Primitive(name = "utf8->string", effect = ALLOCATES)
  public static SchemeString utf8ToString(Object bytevector) {
    return utf8ToString(bytevector, Range.FIRST, Range.LAST);
  }

  public static SchemeString utf8ToString(Object bytevector, Object start) {
    return utf8ToString(bytevector, start, Range.LAST);
  }

  public static SchemeString utf8ToString(Object bytevector, Object start, Object end) {
    byte[] bytes = Arguments.bytevector("utf8->string", bytevector);
    Range range = Range.of("utf8->string", bytes, start, end);
    return SchemeString.of(new String(bytes, range.start, range.length(), StandardCharsets.UTF_8));
  }

  @Primitive(name = "string->utf8", effect = ALLOCATES)
  public static byte[] stringToUtf8(Object string) {
    return stringToUtf8(string, Range.FIRST, Range.LAST);
  }

  public static byte[] stringToUtf8(Object string, Object start) {
    return stringToUtf8(string, start, Range.LAST);
  }

  public static byte[] stringToUtf8(Object string, Object start, Object end) {
    return Strings.copy("string->utf8", string, start, end)
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }
}
