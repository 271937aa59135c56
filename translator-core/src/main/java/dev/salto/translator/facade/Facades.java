package dev.salto.translator.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.salto.translator.core.Unit;
import dev.salto.translator.diagnostic.Diagnostic;
import dev.salto.translator.naming.NamePool;
import dev.salto.translator.naming.UnitClasses;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Writes the class that Java code calls a library through. It reaches only Link classes. */
public final class Facades {
  private Facades() {}

  public static List<JavaFile> generate(
      Unit library, List<Unit> units, UnitClasses classes, Consumer<Diagnostic> report) {
    Globals globals = new Globals(units, classes);
    ClassName name = classes.entry(library);
    List<String> comment = globals.documentation(library, library.span());
    TypeSpec.Builder facade =
        TypeSpec.classBuilder(name)
            .addJavadoc(Javadoc.of(comment, "library", library.displayName(), library.span()))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    NamePool names = NamePool.ofMembers(NamePool.OBJECT_METHODS);
    for (Unit.Export export : library.exports()) {
      String javaName = names.claimProcedure(export.name());
      facade.addMethods(
          UntypedMethods.of(new Exported(export, javaName, classes.link(library), globals)));
    }
    return List.of(Code.file(library, name, facade.build()));
  }
}
