package dev.salto.runtime.internal;

import dev.salto.runtime.primitives.Addition;
import dev.salto.runtime.primitives.Bitwise;
import dev.salto.runtime.primitives.ComplexNumbers;
import dev.salto.runtime.primitives.Exactness;
import dev.salto.runtime.primitives.Exponentials;
import dev.salto.runtime.primitives.Extrema;
import dev.salto.runtime.primitives.IntegerDivision;
import dev.salto.runtime.primitives.Multiplication;
import dev.salto.runtime.primitives.NumberComparisons;
import dev.salto.runtime.primitives.NumberPredicates;
import dev.salto.runtime.primitives.NumberText;
import dev.salto.runtime.primitives.Representations;
import dev.salto.runtime.primitives.Rounding;
import dev.salto.runtime.primitives.Trigonometry;
import java.util.ArrayList;
import java.util.List;

/** The classes that declare primitives. */
public final class PrimitiveClasses {
  private PrimitiveClasses() {}

  /** All of them, in a fixed order. */
  public static List<Class<?>> all() {
    List<Class<?>> classes = new ArrayList<>(numbers());
    classes.addAll(data());
    classes.addAll(inputAndOutput());
    classes.addAll(control());
    return classes;
  }

  private static List<Class<?>> numbers() {
    return List.of(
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
        ComplexNumbers.class,
        Bitwise.class,
        NumberText.class);
  }

  private static List<Class<?>> data() {
    return List.of();
  }

  private static List<Class<?>> inputAndOutput() {
    return List.of();
  }

  private static List<Class<?>> control() {
    return List.of();
  }
}
