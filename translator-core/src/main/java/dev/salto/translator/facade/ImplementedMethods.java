package dev.salto.translator.facade;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.salto.translator.core.JavaDeclaration;
import dev.salto.translator.diagnostic.Diagnostic;
import dev.salto.translator.javatypes.DeclarationError;
import dev.salto.translator.javatypes.Interfaces;
import dev.salto.translator.javatypes.JavaType;
import dev.salto.translator.javatypes.MethodType;
import dev.salto.translator.javatypes.TypeScope;
import dev.salto.translator.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** The methods of the interfaces that a library implements, each by the export of its name. */
final class ImplementedMethods {
  private final List<Exported> exports;
  private final Conversions conversions;
  private final Set<String> interfaces = new HashSet<>();
  private final Map<String, Implemented> bySignature = new TreeMap<>();

  private record Implemented(Span span, TypedMethod method, boolean varargs) {}

  ImplementedMethods(List<Exported> exports, Conversions conversions) {
    this.exports = exports;
    this.conversions = conversions;
  }

  void add(JavaDeclaration.Implements declaration, TypeScope scope, TypeSpec.Builder facade) {
    JavaType type = scope.resolve(declaration.type());
    if (!Interfaces.isOpenInterface(type)) {
      throw new DeclarationError(
          declaration.type().span(),
          type.name() + " is not an interface that any class may implement");
    } else if (!interfaces.add(type.rawName().toString())) {
      throw new DeclarationError(
          declaration.type().span(), type.rawName() + " is implemented twice");
    }
    conversions.mention(type);
    facade.addSuperinterface(type.name()).avoidClashesWithNestedClasses(type.element());
    if (Interfaces.isSerializable(type)) {
      conversions.suppress("serial");
    }
    Set<String> missing = new TreeSet<>();
    for (ExecutableElement element : Interfaces.overridable(type.element(), scope.classes())) {
      Exported export =
          exports.stream()
              .filter(
                  each ->
                      each.variable() != null
                          && element.getSimpleName().contentEquals(each.javaName()))
              .findFirst()
              .orElse(null);
      if (export != null
          && (!element.isDefault() || export.accepts(element.getParameters().size()))) {
        add(export, MethodType.of(type, element), declaration.span());
      } else if (!element.isDefault()) {
        missing.add(element.getSimpleName().toString());
      }
    }
    if (!missing.isEmpty()) {
      throw new DeclarationError(
          null,
          "no export has the Java name "
              + String.join(" or ", missing)
              + ", which "
              + type.rawName()
              + " needs");
    }
  }

  private void add(Exported export, MethodType type, Span span) {
    conversions.mention(type.element());
    if (!type.element().getTypeParameters().isEmpty()) {
      conversions.allowRawTypes();
    }
    boolean getter =
        type.parameters().isEmpty()
            && export.arities().isEmpty()
            && type.result().form() != JavaType.Form.VOID;
    TypedMethod method = new TypedMethod(export, getter, type.parameters(), false, type.result());
    Implemented earlier =
        bySignature.putIfAbsent(
            method.erasedSignature(), new Implemented(span, method, type.element().isVarArgs()));
    if (earlier != null && !earlier.method().typeNames().equals(method.typeNames())) {
      throw new DeclarationError(
          null, "two interfaces give " + method.erasedSignature() + " different types");
    }
  }

  boolean has(Exported export) {
    return bySignature.values().stream().anyMatch(each -> each.method().export() == export);
  }

  /** Whether a declared signature is that of an interface's method, whose conversions it sets. */
  boolean refine(TypedMethod declared) {
    Implemented inherited = bySignature.get(declared.erasedSignature());
    if (inherited == null) {
      return false;
    }
    boolean agrees = inherited.method().typeNames().equals(declared.typeNames());
    if (!agrees) {
      throw new DeclarationError(
          null,
          "the interface gives "
              + declared.export().javaName()
              + " the parameter and result types "
              + inherited.method().typeNames());
    }
    bySignature.put(
        declared.erasedSignature(),
        new Implemented(inherited.span(), declared, inherited.varargs()));
    return true;
  }

  List<MethodSpec> write(Exported export, Consumer<Diagnostic> report) {
    List<MethodSpec> methods = new ArrayList<>();
    for (Implemented each : bySignature.values()) {
      if (each.method().export() == export) {
        DeclarationError.attempt(
            each.span(),
            report,
            () ->
                methods.add(
                    each.method()
                        .write(conversions)
                        .varargs(each.varargs())
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .build()));
      }
    }
    return methods;
  }
}
