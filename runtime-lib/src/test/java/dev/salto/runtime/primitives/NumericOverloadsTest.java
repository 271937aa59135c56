package dev.salto.runtime.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeException;
import dev.salto.runtime.Special;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every unboxed overload gives what the general one gives, errors included. */
class NumericOverloadsTest {
  static Stream<Method> unboxedOverloads() {
    return Stream.of(
            Addition.class,
            Multiplication.class,
            NumberComparisons.class,
            Extrema.class,
            IntegerDivision.class,
            NumberPredicates.class,
            Representations.class,
            Rounding.class,
            Exactness.class,
            Trigonometry.class,
            Exponentials.class,
            Bitwise.class)
        .flatMap(owner -> Arrays.stream(owner.getMethods()))
        .filter(method -> method.getDeclaringClass() != Object.class)
        .filter(method -> !method.isAnnotationPresent(Primitive.class))
        .filter(method -> Arrays.stream(method.getParameterTypes()).anyMatch(Class::isPrimitive));
  }

  @ParameterizedTest
  @MethodSource("unboxedOverloads")
  void agreesWithTheGeneralOverload(Method unboxed) throws ReflectiveOperationException {
    Class<?>[] types = unboxed.getParameterTypes();
    Class<?>[] objects = new Class<?>[types.length];
    Arrays.fill(objects, Object.class);
    Method general = unboxed.getDeclaringClass().getMethod(unboxed.getName(), objects);
    List<String> differences = new ArrayList<>();
    for (Object[] arguments : argumentLists(types)) {
      if (!isHuge(unboxed, arguments)
          && !outcome(unboxed, arguments).equals(outcome(general, arguments))) {
        differences.add(Arrays.toString(arguments));
      }
    }
    assertThat(differences).isEmpty();
  }

  /** Shifts that are allowed but would fill the heap. */
  private static boolean isHuge(Method method, Object[] arguments) {
    return method.getName().equals("arithmeticShift") && arguments[1].equals(2_147_483_647L);
  }

  private static List<Object[]> argumentLists(Class<?>[] types) {
    List<Object[]> lists = new ArrayList<>();
    for (Object first : samples(types[0])) {
      if (types.length == 1) {
        lists.add(new Object[] {first});
      } else {
        samples(types[1]).forEach(second -> lists.add(new Object[] {first, second}));
      }
    }
    return lists;
  }

  private static List<Object> samples(Class<?> type) {
    List<Object> all = new ArrayList<>(NumberSamples.finiteDoubles());
    all.addAll(List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY));
    NumberSamples.edgeIntegers().forEach(edge -> all.add(NumberSamples.scheme(edge)));
    all.addAll(List.of(NumberSamples.number("-7/2"), NumberSamples.number("1+2i"), Special.NIL));
    if (type.isPrimitive()) {
      all.removeIf(value -> !(type == long.class ? Long.class : Double.class).isInstance(value));
    }
    return all;
  }

  private static Object outcome(Method method, Object[] arguments) throws IllegalAccessException {
    try {
      return method.invoke(null, arguments);
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof SchemeException error) {
        return String.valueOf(error.getMessage());
      }
      throw new AssertionError(Arrays.toString(arguments), failure.getCause());
    }
  }
}
