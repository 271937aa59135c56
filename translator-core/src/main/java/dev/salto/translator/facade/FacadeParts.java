package dev.salto.translator.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.salto.translator.core.Unit;
import dev.salto.translator.naming.UnitClasses;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Moves the untyped methods that a facade's constant pool has no room for into superclasses. */
final class FacadeParts {
  /** Of the 65,535 constants that a class may have; the rest is for typed methods. */
  private static final int ROOM = 30_000;

  private static final int PER_METHOD = 8;
  private static final int PER_PARAMETER = 3;

  private final Unit library;
  private final UnitClasses classes;
  private final List<List<MethodSpec>> parts = new ArrayList<>();
  private int used;

  FacadeParts(Unit library, UnitClasses classes) {
    this.library = library;
    this.classes = classes;
  }

  /** Adds one export's methods, to the facade while it has room. */
  void add(List<MethodSpec> methods, TypeSpec.Builder facade) {
    int cost =
        methods.stream()
            .mapToInt(each -> PER_METHOD + PER_PARAMETER * each.parameters().size())
            .sum();
    if (used + cost > ROOM) {
      parts.add(new ArrayList<>());
      used = 0;
    }
    used += cost;
    if (parts.isEmpty()) {
      facade.addMethods(methods);
    } else {
      parts.get(parts.size() - 1).addAll(methods);
    }
  }

  /** Writes the chain of superclasses, and makes the facade extend it. */
  List<BoundaryFile> inheritInto(TypeSpec.Builder facade) {
    List<BoundaryFile> files = new ArrayList<>();
    ClassName parent = ClassName.OBJECT;
    for (List<MethodSpec> methods : parts) {
      ClassName name = classes.companion(library, "Part");
      TypeSpec part =
          TypeSpec.classBuilder(name)
              .addJavadoc("More exports than one class can hold. Call them through the subclass.\n")
              .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
              .superclass(parent)
              .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PROTECTED).build())
              .addMethods(methods)
              .build();
      files.add(BoundaryFile.of(library, name, part));
      parent = name;
    }
    facade.superclass(parent);
    return files;
  }
}
