package dev.salto.translator.back.emit;

import dev.salto.runtime.FloatRecord;
import dev.salto.runtime.Generated;
import dev.salto.runtime.GeneratedRecord;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JClass;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JField;
import dev.salto.translator.model.javatree.JMember;
import dev.salto.translator.model.javatree.JMethod;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.javatree.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Turns classes and their members into lines. */
record ClassPrinter(FileScope file) {
  private static final int NESTED_MARGIN = 4;

  List<Doc.Line> declaration(JClass type) {
    List<Doc.Line> lines = javadoc(type.javadoc());
    lines.add(line("@" + file.imports.spell(TypeNames.ofClass(Generated.class))));
    if (type == file.top) {
      lines.add(suppression(type));
    }
    Doc header = type.isRecord() ? recordHeader(type) : Doc.text(classHeader(type));
    List<Doc.Line> body = new ArrayList<>();
    for (JField field : type.isRecord() ? List.<JField>of() : type.fields()) {
      add(
          field(type, field),
          body,
          !field.javadoc().isEmpty() || (field.init() != null && Exprs.holdsClass(field.init())));
    }
    boolean afterOneLiner = false;
    for (JMember member : type.members()) {
      List<Doc.Line> own =
          member instanceof JMethod method
              ? method(method, type, new VisibleNames(file, type, method.body()))
              : declaration((JClass) member);
      boolean oneLiner = own.size() == 1 && !own.get(0).doc().spansLines();
      add(own, body, !(oneLiner && afterOneLiner));
      afterOneLiner = oneLiner;
    }
    lines.add(new Doc.Line(0, Doc.of(header, new Doc.Body(body, false))));
    return lines;
  }

  private String classHeader(JClass type) {
    Set<Modifier> modifiers = new HashSet<>(type.modifiers());
    if (!modifiers.contains(Modifier.ABSTRACT)) {
      modifiers.add(Modifier.FINAL);
    }
    StringBuilder header =
        new StringBuilder(words(modifiers) + "class " + type.name().simpleName());
    if (type.superclass() != null) {
      header.append(" extends ").append(file.imports.spell(type.superclass()));
    }
    type.interfaces()
        .forEach(each -> header.append(" implements ").append(file.imports.spell(each)));
    return header + " ";
  }

  private Doc recordHeader(JClass type) {
    List<Doc> components =
        type.fields().stream()
            .map(
                field ->
                    Doc.text(
                        file.imports.spell(field.variable().type())
                            + " "
                            + field.variable().name()))
            .toList();
    return Doc.of(
        Doc.text(words(type.modifiers()) + "record " + type.name().simpleName()),
        Doc.list("(", components, ") "));
  }

  /**
   * Error Prone heeds "all". Records are serialized in the runtime's format, not as javac advises.
   */
  private Doc.Line suppression(JClass top) {
    boolean hasRecords =
        Stream.of(GeneratedRecord.class, FloatRecord.class)
            .map(TypeNames::ofClass)
            .anyMatch(base -> top.nested().stream().map(JClass::superclass).anyMatch(base::equals));
    String warnings = hasRecords ? "({\"all\", \"serial\"})" : "(\"all\")";
    return line("@" + file.imports.spell(TypeNames.ofClass(SuppressWarnings.class)) + warnings);
  }

  /** The braces of an anonymous class that stands in {@code scope}, and what is between them. */
  Doc body(JExpr.Anonymous closure, VisibleNames scope) {
    List<Doc.Line> body = new ArrayList<>();
    closure
        .body()
        .methods()
        .forEach(method -> add(method(method, closure.body(), scope.inside(closure)), body, true));
    return new Doc.Body(body, true);
  }

  private static void add(List<Doc.Line> member, List<Doc.Line> body, boolean apart) {
    if (!body.isEmpty() && (apart || body.get(body.size() - 1).doc().spansLines())) {
      body.add(line(""));
    }
    body.addAll(member);
  }

  private List<Doc.Line> field(JClass owner, JField field) {
    JVar variable = field.variable();
    Doc start =
        Doc.text(
            words(field.modifiers()) + file.imports.spell(variable.type()) + " " + variable.name());
    if (field.init() != null) {
      Doc init =
          new ExpressionPrinter(file, new VisibleNames(file, owner, List.of()), Set.of())
              .print(field.init());
      start = Doc.continued(start, Doc.text(" ="), Doc.space(), init);
    }
    List<Doc.Line> lines = javadoc(field.javadoc());
    lines.add(new Doc.Line(0, Doc.of(start, Doc.text(";"))));
    return lines;
  }

  private List<Doc.Line> method(JMethod method, JClass owner, VisibleNames scope) {
    String name =
        method.name().isEmpty()
            ? owner.name().simpleName()
            : file.imports.spell(method.returnType()) + " " + method.name();
    List<Doc> parameters = new ArrayList<>();
    method
        .parameters()
        .forEach(
            each ->
                parameters.add(
                    Doc.text(file.imports.spell(each.type()) + " " + scope.declare(each))));
    Doc header =
        Doc.of(Doc.text(words(method.modifiers()) + name), Doc.list("(", parameters, ") "));
    List<Doc.Line> body = BodyPrinter.print(file, scope, method.body());
    if (method.subject() instanceof Routine routine && !body.isEmpty()) {
      file.marks.aroundBody(body, owner.name(), method.name(), routine);
    }
    List<Doc.Line> lines = javadoc(method.javadoc());
    String annotation =
        method.overrides() ? "@" + file.imports.spell(TypeNames.ofClass(Override.class)) : "";
    if (body.isEmpty()) {
      lines.add(new Doc.Line(0, Doc.of(header, Doc.text("{}"))));
      return lines;
    }
    Doc oneLine =
        Doc.of(
            Doc.text(method.overrides() ? annotation + " " : ""),
            header,
            Doc.text("{ "),
            body.get(0).doc(),
            Doc.text(" }"));
    if (method.plumbing()
        && body.size() == 1
        && oneLine.width() + NESTED_MARGIN <= Lines.WIDTH
        && !oneLine.spansLines()) {
      lines.add(new Doc.Line(0, oneLine));
      return lines;
    }
    if (method.overrides()) {
      lines.add(line(annotation));
    }
    lines.add(new Doc.Line(0, Doc.of(header, new Doc.Body(body, false))));
    return lines;
  }

  private static String words(Set<Modifier> modifiers) {
    StringBuilder words = new StringBuilder();
    for (Modifier modifier : new TreeSet<>(modifiers)) {
      words.append(modifier).append(' ');
    }
    return words.toString();
  }

  private static List<Doc.Line> javadoc(List<String> text) {
    List<Doc.Line> lines = new ArrayList<>();
    if (text.size() == 1 && text.get(0).length() + "/**  */".length() + 2 <= Lines.WIDTH) {
      lines.add(line("/** " + text.get(0) + " */"));
    } else if (!text.isEmpty()) {
      lines.add(line("/**"));
      text.forEach(each -> lines.add(line((" * " + each).stripTrailing())));
      lines.add(line(" */"));
    }
    return lines;
  }

  private static Doc.Line line(String text) {
    return new Doc.Line(0, Doc.text(text));
  }
}
