package dev.salto.runtime.internal.stored;

import dev.salto.runtime.FloatRecord;
import dev.salto.runtime.RecordType;
import dev.salto.runtime.SchemeRecord;
import java.io.InvalidClassException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The generated class of a top-level record type, as reflection finds it. Its constructor only
 * stores the fields, so making a record runs none of the library's Scheme.
 */
final class RecordClass {
  private static final Set<Class<?>> FIELD_TYPES = Set.of(Object.class, long.class, double.class);

  /** What the translator takes the magnitude of a {@code long} field to stay below. */
  private static final long LONG_BOUND = (1L << 60) + (1L << 59);

  private final Constructor<?> constructor;
  private final RecordType type;

  /** By the position of the Scheme field. */
  private final Field[] fields;

  /** The positions of the fields of a {@link FloatRecord} that take any value. */
  private final BitSet floats;

  private RecordClass(Constructor<?> constructor, RecordType type, Field[] fields, BitSet floats) {
    this.floats = floats;
    this.constructor = constructor;
    this.type = type;
    this.fields = fields;
  }

  /** Null unless the class alone tells the type, as it does for one that is defined once. */
  static @Nullable RecordClass inspect(Class<?> javaClass) throws ReflectiveOperationException {
    Field[] declared =
        Arrays.stream(javaClass.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .toArray(Field[]::new);
    Constructor<?>[] constructors = javaClass.getDeclaredConstructors();
    if (constructors.length != 1
        || !Arrays.stream(declared).allMatch(field -> FIELD_TYPES.contains(field.getType()))) {
      return null;
    }
    constructors[0].setAccessible(true);
    // Each argument is its own position, which shows where the constructor puts it.
    Object[] positions = new Object[declared.length];
    Arrays.setAll(positions, i -> i);
    SchemeRecord probe = construct(constructors[0], positions);
    if (holdsItsType(probe, declared.length)) {
      return null;
    }
    Field[] fields = new Field[declared.length];
    for (Field field : declared) {
      field.setAccessible(true);
      fields[((Number) field.get(probe)).intValue()] = field;
    }
    BitSet floats = new BitSet();
    for (int i = 0; i < fields.length && probe instanceof FloatRecord record; i++) {
      // Only a field that takes any value shows what it was given in this way.
      record.unboxed(i, probe);
      floats.set(i, probe.fieldValues()[i] == probe);
    }
    return new RecordClass(constructors[0], probe.recordType(), fields, floats);
  }

  /** A local type is one more Java field, in which the probe has a number. */
  private static boolean holdsItsType(SchemeRecord probe, int javaFields) {
    try {
      return probe.fieldValues().length != javaFields;
    } catch (ClassCastException numberForType) {
      return true;
    }
  }

  private static SchemeRecord construct(Constructor<?> constructor, Object[] values)
      throws ReflectiveOperationException {
    boolean takesArray = constructor.getParameterCount() != values.length;
    return (SchemeRecord) constructor.newInstance(takesArray ? new Object[] {values} : values);
  }

  Class<?> javaClass() {
    return constructor.getDeclaringClass();
  }

  RecordType type() {
    return type;
  }

  boolean isMutable(int position) {
    return !Modifier.isFinal(fields[position].getModifiers());
  }

  /** Where the type has each of the stored fields, which must be the same ones in any order. */
  int[] positionsOf(List<String> stored) throws InvalidClassException {
    List<String> names = type.fieldNames();
    if (names.equals(stored)) {
      int[] same = new int[names.size()];
      Arrays.setAll(same, i -> i);
      return same;
    }
    int[] positions = stored.stream().mapToInt(names::indexOf).filter(i -> i >= 0).toArray();
    if (stored.size() != names.size()
        || Arrays.stream(positions).distinct().count() != names.size()) {
      throw new InvalidClassException(
          "a record of type %s was stored with the fields %s, but the type now has %s"
              .formatted(type.name(), stored, names));
    }
    return positions;
  }

  /** The values of mutable fields may still be missing. */
  Object create(Object[] values) throws InvalidClassException {
    Object[] arguments = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      arguments[i] =
          floats.get(i)
              ? (Object) FloatRecord.floatOf(Objects.requireNonNullElse(values[i], false))
              : isMutable(i) && fields[i].getType().isPrimitive()
                  ? (Object) 0
                  : checked(i, values[i]);
    }
    try {
      SchemeRecord record = construct(constructor, arguments);
      floats.stream()
          .filter(i -> !isMutable(i))
          .forEach(i -> ((FloatRecord) record).unboxed(i, values[i]));
      return record;
    } catch (ReflectiveOperationException fault) {
      throw new InvalidClassException(javaClass().getName(), fault.toString());
    }
  }

  /**
   * A field is unboxed where the library can only put such numbers there, and its code relies on
   * it.
   */
  private Object checked(int position, Object value) throws InvalidClassException {
    Class<?> held = fields[position].getType();
    if (held == double.class
        ? value instanceof Double
        : held != long.class || (value instanceof Long x && x > -LONG_BOUND && x < LONG_BOUND)) {
      return value;
    }
    throw new InvalidClassException(
        "the field %s of a record of type %s was stored with a value that the library can no longer put there"
            .formatted(type.fieldNames().get(position), type.name()));
  }

  void setMutableFields(Object record, Object[] values) throws InvalidClassException {
    try {
      for (int i = 0; i < fields.length; i++) {
        if (isMutable(i)) {
          fields[i].set(
              record,
              floats.get(i)
                  ? (Object) ((FloatRecord) record).unboxed(i, values[i])
                  : checked(i, values[i]));
        }
      }
    } catch (IllegalAccessException fault) {
      throw new InvalidClassException(javaClass().getName(), fault.toString());
    }
  }
}
