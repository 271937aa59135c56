package dev.salto.translator.eval;

import dev.salto.runtime.Errors;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** A variable of a compiled library, reached through that library's Link class. */
final class LinkedCell extends Cell {
  private final Class<?> link;
  private final MethodHandle getter;
  private final String setterName;

  LinkedCell(Class<?> link, String getterName, String setterName) {
    super(getterName);
    this.link = link;
    this.getter = find(link, getterName, MethodType.methodType(Object.class));
    this.setterName = setterName;
  }

  static MethodHandle find(Class<?> link, String name, MethodType type) {
    try {
      return MethodHandles.publicLookup().findStatic(link, name, type);
    } catch (ReflectiveOperationException e) {
      throw Errors.assertion(
          "eval", link.getName() + " lacks the method " + name + "; translate its library again");
    }
  }

  @Override
  Object get() {
    return Handles.invoke(getter);
  }

  @Override
  void assign(Object replacement) {
    MethodType type = MethodType.methodType(void.class, Object.class);
    Handles.invoke(find(link, setterName, type).bindTo(replacement));
  }
}
