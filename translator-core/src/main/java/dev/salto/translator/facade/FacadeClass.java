package dev.salto.translator.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.salto.translator.core.JavaDeclaration;
import dev.salto.translator.core.Unit;
import dev.salto.translator.core.Variable;
import dev.salto.translator.diagnostic.Diagnostic;
import dev.salto.translator.javatypes.DeclarationError;
import dev.salto.translator.javatypes.Scopes;
import dev.salto.translator.naming.NamePool;
import dev.salto.translator.naming.UnitClasses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** The class that Java code calls a library through. It reaches only Link classes. */
final class FacadeClass {
  private final Unit library;
  private final Globals globals;
  private final Scopes scopes;
  private final Consumer<Diagnostic> report;
  private final List<Exported> exports = new ArrayList<>();
  private final Conversions conversions;
  private final TypeSpec.Builder facade;
  private final ClassName name;
  private final FacadeParts parts;

  FacadeClass(
      Unit library,
      UnitClasses classes,
      Globals globals,
      Scopes scopes,
      Consumer<Diagnostic> report) {
    this.library = library;
    this.globals = globals;
    this.scopes = scopes;
    this.report = report;
    this.name = classes.entry(library);
    this.parts = new FacadeParts(library, classes);
    this.conversions = new Conversions(name, globals);
    this.facade = TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.FINAL);
    NamePool names = NamePool.ofMembers(NamePool.OBJECT_METHODS);
    for (Unit.Export export : library.exports()) {
      exports.add(
          new Exported(
              export, names.claimProcedure(export.name()), classes.link(library), globals));
    }
  }

  List<BoundaryFile> write() {
    List<String> comment = globals.documentation(library, library.span());
    facade.addJavadoc(Javadoc.of(comment, "library", library.displayName(), library.span()));
    ImplementedMethods implemented = new ImplementedMethods(exports, conversions);
    List<JavaDeclaration.Implements> interfaces = library.java(JavaDeclaration.Implements.class);
    for (JavaDeclaration.Implements each : interfaces) {
      DeclarationError.attempt(
          each.span(), report, () -> implemented.add(each, scopes.of(library), facade));
    }
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    facade.addMethod(
        interfaces.isEmpty()
            ? constructor.addModifiers(Modifier.PRIVATE).build()
            : constructor
                .addJavadoc("All instances share the library's one state.\n")
                .addModifiers(Modifier.PUBLIC)
                .build());
    exports.forEach(export -> addMethods(export, implemented));
    reportUnexported();
    conversions.addTo(facade);
    List<BoundaryFile> files = parts.inheritInto(facade);
    return Code.plus(files, BoundaryFile.of(library, name, facade.build()));
  }

  private void addMethods(Exported export, ImplementedMethods implemented) {
    Variable variable = export.variable();
    Unit declarer =
        variable == null || !signatures(library, variable).isEmpty()
            ? library
            : globals.owner(variable);
    List<JavaDeclaration.Signature> signatures =
        variable == null ? List.of() : signatures(declarer, variable);
    if (signatures.isEmpty() && !implemented.has(export)) {
      parts.add(UntypedMethods.of(export), facade);
    }
    Set<String> declared = new HashSet<>();
    for (JavaDeclaration.Signature signature : signatures) {
      DeclarationError.attempt(
          signature.span(),
          report,
          () -> {
            TypedMethod method = TypedMethod.of(export, signature, scopes.of(declarer));
            if (signatures.size() > 1 && method.takesFunction()) {
              conversions.suppress("overloads");
            }
            if (!declared.add(method.erasedSignature())) {
              throw new DeclarationError(
                  null, "the method " + method.erasedSignature() + " is declared twice");
            } else if (!implemented.refine(method)) {
              facade.addMethod(
                  method.write(conversions).addModifiers(Modifier.PUBLIC, Modifier.STATIC).build());
            }
          });
    }
    facade.addMethods(implemented.write(export, report));
  }

  private static List<JavaDeclaration.Signature> signatures(Unit unit, Variable variable) {
    return unit.java(JavaDeclaration.Signature.class).stream()
        .filter(each -> each.variable() == variable)
        .toList();
  }

  private void reportUnexported() {
    for (JavaDeclaration.Signature signature : library.java(JavaDeclaration.Signature.class)) {
      if (exports.stream().noneMatch(export -> export.variable() == signature.variable())) {
        report.accept(
            Diagnostic.error(
                signature.span(), signature.variable() + " has a signature but is not exported"));
      }
    }
  }
}
