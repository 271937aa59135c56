package dev.salto.runtime.internal;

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
    return List.of();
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
