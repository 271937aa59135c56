package dev.salto.translator.back.size;

import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JClass;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JField;
import dev.salto.translator.model.javatree.JMember;
import dev.salto.translator.model.javatree.JMethod;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.javatree.Stmts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The constant pool and the initialiser of one class file, as members are added to it. */
final class ClassSize {
  /** Of 65,535 each. The rest is for what this does not count, and for the last member added. */
  private static final int POOL_ROOM = 45_000;

  private static final int INITIALIZER_ROOM = 40_000;

  /** A lambda's call site, method handles, types and synthetic method. */
  private static final int LAMBDA = 9;

  /** A nested class's name, its constructor, and the attributes that list it. */
  private static final int NESTED_CLASS = 6;

  /** The outermost class lists those at every depth. */
  private static final int NEST_MEMBER = 2;

  private final Set<Object> constants = new HashSet<>();
  private int pool = 60;
  private int initializer;

  static ClassSize of(JClass type) {
    ClassSize size = new ClassSize();
    type.fields().forEach(size::add);
    type.members().forEach(size::add);
    return size;
  }

  boolean isFull() {
    return pool > POOL_ROOM || initializer > INITIALIZER_ROOM;
  }

  void add(JField field) {
    initializer += CodeSize.of(field);
    member(List.of(field.variable().name()), field.variable().name(), field.variable().type());
    if (field.init() != null) {
      Exprs.forEach(field.init(), this::mention);
    }
  }

  void add(JMember member) {
    if (member instanceof JMethod method) {
      constant(method.name(), 1);
      constant(method.parameters().stream().map(JVar::type).toList(), 1);
      method.parameters().forEach(parameter -> constant(parameter.name(), 1));
      Stmts.forEach(method.body(), this::mention);
      Stmts.forEachExpression(method.body(), this::mention);
    } else {
      pool += NESTED_CLASS + NEST_MEMBER * Members.classesIn((JClass) member).size();
    }
  }

  private void mention(JStmt statement) {
    if (statement instanceof JStmt.Declare declaration) {
      // With debug information, which Maven asks for. The printer may add a number to the name.
      constant(declaration.variable().name(), 2);
    } else if (statement instanceof JStmt.Switch choice) {
      choice.labels().forEach(labels -> labels.forEach(label -> constant(label, 2)));
    }
  }

  private void mention(JExpr expression) {
    if (expression instanceof JExpr.Literal literal) {
      constant(literal.text(), 2);
    } else if (expression instanceof JExpr.StaticField field) {
      constant(field.owner(), 2);
      member(List.of(field.name()), field.name(), field.type());
    } else if (expression instanceof JExpr.StaticCall call) {
      constant(call.owner(), 2);
      member(
          List.of(call.owner(), call.name(), call.arguments().size()),
          call.name(),
          Exprs.types(call.arguments()));
    } else if (expression instanceof JExpr.Field field) {
      member(List.of(field.target().type(), field.name()), field.name(), field.type());
    } else if (expression instanceof JExpr.MethodCall call) {
      member(
          List.of(call.target().type(), call.name(), call.arguments().size()),
          call.name(),
          Exprs.types(call.arguments()));
    } else if (expression instanceof JExpr.New creation) {
      constant(creation.type(), NESTED_CLASS);
    } else if (expression instanceof JExpr.InstanceOf test) {
      constant(test.tested(), NESTED_CLASS);
    } else if (expression instanceof JExpr.Cast cast) {
      constant(cast.type(), NESTED_CLASS);
    } else if (expression instanceof JExpr.Anonymous closure) {
      pool += NESTED_CLASS + NEST_MEMBER * Members.classesIn(closure.body()).size();
    } else if (expression instanceof JExpr.Lambda || expression instanceof JExpr.MethodRef) {
      pool += LAMBDA;
    }
  }

  private void member(Object reference, String name, Object descriptor) {
    constant(reference, 2);
    constant(name, 1);
    constant(descriptor, 1);
  }

  private void constant(Object key, int entries) {
    pool += constants.add(key) ? entries : 0;
  }
}
