package dev.salto.translator.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Procedure;
import dev.salto.translator.core.JavaDeclaration;
import dev.salto.translator.diagnostic.Diagnostic;
import dev.salto.translator.javatypes.DeclarationError;
import dev.salto.translator.javatypes.Members;
import dev.salto.translator.javatypes.TypeScope;
import dev.salto.translator.naming.JavaNames;
import dev.salto.translator.naming.Linkage;
import dev.salto.translator.naming.NamePool;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The class that makes a unit's calls to Java. It has the methods of a Link class. */
final class ForeignClass {
  private final ClassName name;
  private final Globals globals;
  private final TypeScope scope;
  private final Conversions conversions;
  private final NamePool constants = NamePool.ofMembers(List.of());
  private final TypeSpec.Builder type;
  private final ClassName holder;
  private final TypeSpec.Builder values;

  ForeignClass(ClassName name, Globals globals, TypeScope scope) {
    this.name = name;
    this.globals = globals;
    this.scope = scope;
    this.conversions = new Conversions(name, globals);
    this.type = TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.FINAL);
    this.holder = name.nestedClass("AsValues");
    this.values =
        TypeSpec.classBuilder(holder)
            .addJavadoc("The procedures as values, made on first use.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  TypeSpec write(List<JavaDeclaration.Foreign> procedures, Consumer<Diagnostic> report) {
    type.addJavadoc(
            "The calls to Java that {@code define-java} declares. For generated code only.\n")
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(start(Linkage.INITIALIZE).addJavadoc("There is nothing to set up.\n").build());
    for (JavaDeclaration.Foreign procedure : procedures) {
      String javaName = globals.linked(procedure.variable()).name();
      for (JavaDeclaration.Member clause : procedure.members()) {
        DeclarationError.attempt(clause.span(), report, () -> addCall(procedure, javaName, clause));
      }
      addValue(procedure, javaName);
    }
    conversions.addTo(type);
    return type.addType(values.build()).build();
  }

  private void addCall(
      JavaDeclaration.Foreign procedure, String javaName, JavaDeclaration.Member clause) {
    String schemeName = procedure.variable().name();
    List<String> names = JavaNames.ordinals(clause.arity());
    MethodSpec.Builder method =
        start(javaName)
            .addJavadoc(
                Javadoc.of(
                    globals.documentation(procedure.variable()),
                    "procedure",
                    schemeName,
                    clause.span()))
            .returns(Object.class)
            .addParameter(int.class, "stack");
    names.forEach(each -> method.addParameter(Object.class, each));
    new ForeignCall(schemeName, clause.access(), Members.find(clause, scope), name, conversions)
        .write(method, names);
    type.addMethod(method.build());
  }

  private void addValue(JavaDeclaration.Foreign procedure, String javaName) {
    String schemeName = procedure.variable().name();
    MethodSpec.Builder apply =
        MethodSpec.methodBuilder("apply")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(Object.class)
            .addParameter(int.class, "stack")
            .addParameter(Object[].class, "arguments");
    for (JavaDeclaration.Member clause : procedure.members()) {
      String arguments =
          IntStream.range(0, clause.arity())
              .mapToObj(i -> ",$Warguments[" + i + "]")
              .collect(Collectors.joining());
      apply
          .beginControlFlow("if (arguments.length == $L)", clause.arity())
          .addStatement("return $T.$L(stack" + arguments + ")", name, javaName)
          .endControlFlow();
    }
    String counts =
        procedure.members().stream()
            .map(JavaDeclaration.Member::arity)
            .sorted()
            .map(String::valueOf)
            .collect(Collectors.joining(" or "));
    apply.addStatement("throw $T.wrongArgumentCount(name(), $S, arguments)", Errors.class, counts);
    TypeSpec value =
        TypeSpec.anonymousClassBuilder(Code.string(schemeName))
            .superclass(Procedure.class)
            .addMethod(apply.build())
            .build();
    String constant = constants.claim(JavaNames.constant(schemeName));
    values.addField(
        FieldSpec.builder(Procedure.class, constant, Modifier.STATIC, Modifier.FINAL)
            .initializer("$L", value)
            .build());
    type.addMethod(
        start(javaName)
            .addJavadoc("The procedure as a value.\n")
            .returns(Object.class)
            .addStatement("return $T.$L", holder, constant)
            .build());
  }

  private static MethodSpec.Builder start(String name) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.STATIC);
  }
}
