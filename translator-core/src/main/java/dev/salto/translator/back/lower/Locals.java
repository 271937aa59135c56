package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.javatree.TypeNames;
import dev.salto.translator.model.naming.JavaNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The Java variables of one method. */
final class Locals {
  private final MethodLowering method;
  private final Map<Variable, JVar> variables = new HashMap<>();

  private final Set<JVar> assigned = new HashSet<>();
  private final Set<JVar> temporaries = new HashSet<>();

  Locals(MethodLowering method) {
    this.method = method;
  }

  JVar newVariable(Variable variable, TypeName type) {
    String name = JavaNames.inCode(variable.name());
    return new JVar(name, JavaNames.join("new", name), type);
  }

  JVar temporary(String name, TypeName type) {
    JVar temporary = new JVar(name, JavaNames.join(name, "result"), type);
    temporaries.add(temporary);
    return temporary;
  }

  boolean isTemporary(JVar variable) {
    return temporaries.contains(variable);
  }

  JVar bind(Variable variable, JVar java) {
    variables.put(variable, java);

    if (method.analysis.usage().isAssigned(variable) && !method.analysis.isBoxed(variable)) {
      assigned.add(java);
    }
    return java;
  }

  /** Binds a variable to a value. A temporary that holds the value becomes the variable. */
  JVar declare(Variable variable, JExpr value, Block out) {
    return declare(variable, value, "new", out);
  }

  /** The same, with the prefix for its name if that is taken. */
  JVar declare(Variable variable, JExpr value, String prefix, Block out) {
    TypeName type = method.module.typeOf(variable);
    if (value instanceof JExpr.Local local
        && local.type().equals(type)
        && temporaries.remove(local.variable())) {
      return bind(variable, local.variable());
    }
    String name = JavaNames.inCode(variable.name());
    JVar java = new JVar(name, JavaNames.join(prefix, name), type);
    out.add(new JStmt.Declare(java, stored(variable, value)));
    return bind(variable, java);
  }

  /** What a fresh location of the variable holds. */
  JExpr stored(Variable variable, JExpr value) {
    return method.analysis.isBoxed(variable)
        ? new JExpr.New(
            method.module.typeOf(variable),
            List.of(Exprs.assignable(value, contentOfBox(variable))))
        : Exprs.assignable(value, method.module.typeOf(variable));
  }

  private TypeName contentOfBox(Variable variable) {
    Type type = method.analysis.types().of(variable);
    return type.isUnboxedNumber() ? type.java() : ClassName.OBJECT;
  }

  /** The Java variable itself, which may hold a box. */
  JVar location(Variable variable) {
    return Objects.requireNonNull(variables.get(variable), variable.name());
  }

  JExpr read(Variable variable) {
    if (variable.isGlobal()) {
      return method.module.read(variable, method.unit);
    }
    JExpr location = location(variable).read();
    return method.analysis.isBoxed(variable)
        ? new JExpr.Field(location, "value", contentOfBox(variable))
        : location;
  }

  JStmt assign(Variable variable, JExpr value) {
    if (variable.isGlobal()) {
      return method.module.assign(variable, value, method.unit);
    }
    JExpr target = read(variable);
    return new JStmt.Assign(target, Exprs.assignable(value, target.type()));
  }

  /** Lets a variable that is never assigned go by the Java variable of another. */
  void alias(Variable variable, Variable same) {
    variables.put(variable, location(same));
  }

  /** Whether the expression does nothing, and has the same value after any other code has run. */
  boolean isStable(JExpr expression) {
    return !Exprs.any(
        expression,
        part ->
            Exprs.isInvocation(part)
                || part instanceof JExpr.Field
                || part instanceof JExpr.InstanceOf
                || (part instanceof JExpr.StaticField field && !field.constant())
                || (part instanceof JExpr.Local local && assigned.contains(local.variable())));
  }

  /** Evaluates an expression now, into a temporary. */
  JExpr spill(JExpr value, String name, Block out) {
    JVar temporary =
        temporary(
            name,
            value.type().isPrimitive() || value.type().equals(TypeNames.ofClass(String.class))
                ? value.type()
                : ClassName.OBJECT);
    out.add(new JStmt.Declare(temporary, value));
    return temporary.read();
  }

  /** The expression in a form that may be used several times. */
  JExpr named(JExpr value, String name, Block out) {
    return Exprs.children(value).isEmpty() && isStable(value) ? value : spill(value, name, out);
  }
}
