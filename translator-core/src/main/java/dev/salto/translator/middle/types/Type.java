package dev.salto.translator.middle.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Special;
import dev.salto.translator.model.core.RecordShape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a value.
 *
 * @param range for {@code LONG}, its bounds
 * @param counter for {@code LONG}, that the value comes from one below 2^60 by steps of at most
 *     {@link #MAX_STEP}. Reaching 2^61 that way would take years, so it is taken never to happen.
 * @param shape for {@code RECORD}, its type
 */
public record Type(Kind kind, Range range, boolean counter, @Nullable RecordShape shape) {

  /** The largest step that keeps a counter a counter. */
  public static final long MAX_STEP = 16;

  private static final Range STARTS = Range.ofBits(60);
  private static final Range COUNTS = Range.ofBits(61);
  private static final int[] FINE_BOUNDS = {5, 6, 8, 16, 31, 32, 61, 62};
  private static final int[] COARSE_BOUNDS = {32, 61, 62};

  public static final Type NONE = of(Kind.NONE);
  public static final Type VOID = of(Kind.VOID);
  public static final Type BOOLEAN = new Type(Kind.BOOLEAN, Range.upTo(1), false, null);

  /** Only ever {@code #f}, which as often stands for a missing value as for a boolean. */
  public static final Type FALSE = of(Kind.BOOLEAN);

  public static final Type PAIR = of(Kind.PAIR);
  public static final Type PROCEDURE = of(Kind.PROCEDURE);
  public static final Type LIST_BUILDER = of(Kind.LIST_BUILDER);
  public static final Type DOUBLE = of(Kind.DOUBLE);
  public static final Type INTEGER = of(Kind.INTEGER);
  public static final Type REAL = of(Kind.REAL);
  public static final Type OBJECT = of(Kind.OBJECT);

  /** What passes the runtime's fixnum test, and whatever is counted on from there. */
  public static final Type FIXNUM = new Type(Kind.LONG, COUNTS, true, null);

  /** The sorts of value. */
  public enum Kind {
    /** There is no value: the expression does not return. */
    NONE,
    /** The unspecified value. */
    VOID,
    BOOLEAN,
    LONG,
    DOUBLE,
    /** An exact integer of any size. */
    INTEGER,
    /** Any number but a complex one. */
    REAL,
    PAIR,
    PROCEDURE,
    RECORD,
    LIST_BUILDER,
    OBJECT
  }

  private static Type of(Kind kind) {
    return new Type(kind, Range.upTo(0), false, null);
  }

  /** An exact integer in that range, or of any size. */
  static Type integer(@Nullable Range range) {
    return range == null ? INTEGER : new Type(Kind.LONG, range, range.isWithin(STARTS), null);
  }

  static Type ofConstant(Object value) {
    if (value instanceof Long number) {
      return integer(new Range(number, number));
    } else if (value instanceof Double) {
      return DOUBLE;
    } else if (value instanceof Boolean truth) {
      return truth ? BOOLEAN : FALSE;
    }
    return value == Special.UNSPECIFIED ? VOID : OBJECT;
  }

  public static Type record(RecordShape shape) {
    return new Type(Kind.RECORD, Range.upTo(0), false, shape);
  }

  public boolean isBoolean() {
    return kind == Kind.BOOLEAN;
  }

  public boolean isLong() {
    return kind == Kind.LONG;
  }

  public boolean isNatural() {
    return isLong() && range.isNatural();
  }

  /** Whether it is sure to pass the runtime's fixnum test. */
  public boolean isFixnum() {
    return isLong() && range.isWithin(STARTS);
  }

  public boolean isDouble() {
    return kind == Kind.DOUBLE;
  }

  public boolean isUnboxedNumber() {
    return isLong() || isDouble();
  }

  public boolean isInteger() {
    return isLong() || kind == Kind.INTEGER;
  }

  public boolean isReal() {
    return isInteger() || isDouble() || kind == Kind.REAL;
  }

  /** Written out, since a record's own is slow until HotSpot has optimised it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Type type
            && kind == type.kind
            && range.least() == type.range.least()
            && range.most() == type.range.most()
            && counter == type.counter
            && Objects.equals(shape, type.shape));
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, range, counter, shape);
  }

  /** Whether every value of this type is one of {@code other}. */
  public boolean fits(Type other) {
    return join(other).equals(other);
  }

  public Type join(Type other) {
    if (kind == Kind.NONE || this == other || equals(other)) {
      return other;
    } else if (isBoolean() && other.isBoolean()) {
      return BOOLEAN;
    } else if (other.kind == Kind.NONE) {
      return this;
    } else if (isLong() && other.isLong()) {
      return new Type(Kind.LONG, range.join(other.range), counter && other.counter, null);
    } else if (isInteger() && other.isInteger()) {
      return INTEGER;
    }
    return isReal() && other.isReal() ? REAL : OBJECT;
  }

  /** The type of a counter after a small step, which leads into {@code next}. */
  static Type stepped(Range next) {
    return new Type(Kind.LONG, next.clamp(COUNTS), true, null);
  }

  /** The next of a few types, for a variable whose range has grown from that of {@code earlier}. */
  Type widened(Type earlier, boolean coarsely) {
    return isLong() && earlier.isLong()
        ? new Type(
            kind,
            range.widened(earlier.range, coarsely ? COARSE_BOUNDS : FINE_BOUNDS),
            counter,
            null)
        : this;
  }

  /**
   * What a field that is given such values may promise: no more than can be checked when a stored
   * record is read.
   */
  Type inField() {
    return counter ? FIXNUM : kind == Kind.NONE || isDouble() ? this : OBJECT;
  }

  /** The primitive Java type that holds such a value, or else {@code Object}. */
  public TypeName java() {
    return switch (kind) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case LONG -> TypeName.LONG;
      case DOUBLE -> TypeName.DOUBLE;
      default -> ClassName.OBJECT;
    };
  }
}
