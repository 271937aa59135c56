package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Special;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.javatree.TypeNames;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.List;

/** Lowers a node to statements that deliver its values to a target. */
final class Statements {
  private static final int MAX_CONSTANT_VALUES = 3;

  private final MethodLowering method;
  private List<String> pendingComments = new ArrayList<>();

  Statements(MethodLowering method) {
    this.method = method;
  }

  void lower(Node whole, Target target, Block out) {
    Node node = method.bindings.lowerHeads(whole, out);
    commented(node, out, () -> lowerTail(node, target, out));
  }

  List<JStmt> block(Node node, Target target) {
    return method.silence.inBranch(
        () -> {
          Block block = new Block();
          lower(node, target, block);
          return block.statements();
        });
  }

  /** Runs a lowering, and puts the comments of the expressions it meets before its statements. */
  void commented(Node node, Block out, Runnable lowering) {
    List<String> outer = pendingComments;
    pendingComments = new ArrayList<>();
    int start = out.size();
    noteComments(node);
    lowering.run();
    out.comment(start, pendingComments);
    pendingComments = outer;
  }

  void noteComments(Node node) {
    pendingComments.addAll(method.unit.comments.take(node));
  }

  private void lowerTail(Node node, Target target, Block out) {
    if (node instanceof Node.If branch && !isBooleanResult(node, target)) {
      branch(method.conditions.test(branch.test(), out), branch, target, out);
    } else if (node instanceof Node.Or or && !isBooleanResult(node, target)) {
      or(or, target, out);
    } else if (node instanceof Node.Case choice) {
      new Cases(method).lower(choice, target, out);
    } else if (Loops.handles(node)) {
      method.loops.lower(node, target, out);
    } else if (node instanceof Node.Prim prim && prim.primitive().is(Intrinsic.VALUES)) {
      deliverAll(node, method.expressions.operands(prim.operands(), out), target, out);
    } else if (CallLowering.handles(node)) {
      method.calls.lower(node, target, out);
    } else {
      deliver(method.from(node, method.expressions.value(node, out)), target, out);
    }
  }

  private boolean isBooleanResult(Node node, Target target) {
    return target.kind() != Target.Kind.EFFECT && method.conditions.isLogical(node);
  }

  void branch(Conditions.Condition test, Node.If branch, Target target, Block out) {
    Conditions conditions = method.conditions;
    out.add(
        new JStmt.If(
            test.expression(),
            conditions.assuming(test.whenTrue(), () -> block(branch.then(), target)),
            conditions.assuming(test.whenFalse(), () -> block(branch.otherwise(), target))));
  }

  private void or(Node.Or or, Target target, Block out) {
    Block found = new Block();
    JExpr test;
    if (target.kind() == Target.Kind.EFFECT || method.conditions.isBoolean(or.first())) {
      test = method.conditions.test(or.first(), out).expression();
      deliver(Exprs.bool(true), target, found);
    } else if (target.kind() == Target.Kind.VALUE
        && !target.leaves()
        && target.variables().get(0).type().equals(ClassName.OBJECT)) {
      lower(or.first(), target, out);
      test = Conditions.truth(target.variables().get(0).read());
    } else {
      JExpr first = method.locals.named(method.expressions.value(or.first(), out), "found", out);
      test = Conditions.truth(first);
      deliver(first, target, found);
    }
    out.add(new JStmt.If(test, found.statements(), block(or.second(), target)));
  }

  /** Delivers one value. */
  void deliver(JExpr value, Target target, Block out) {
    if (value.type().equals(TypeName.VOID)) {
      out.add(new JStmt.Eval(value));
      deliver(RuntimeApi.unspecified(), target, out);
      return;
    }
    switch (target.kind()) {
      case RETURN -> deliverResult(value, out);
      case EFFECT -> discard(value, out);
      case VALUE -> assign(target.variables().get(0), value, out);
      case VALUES -> receive(value, target, out);
    }
    leave(target, out);
  }

  /** Delivers any number of values. */
  void deliverAll(Node node, List<JExpr> values, Target target, Block out) {
    if (values.size() == 1) {
      deliver(values.get(0), target, out);
    } else if (target.kind() == Target.Kind.VALUES
        && !target.rest()
        && target.variables().size() == values.size()) {
      for (int i = 0; i < values.size(); i++) {
        assign(target.variables().get(i), values.get(i), out);
      }
      leave(target, out);
    } else {
      JExpr made = PrimitiveCalls.call(Intrinsic.VALUES, values);
      boolean isConstant =
          !values.isEmpty()
              && values.size() <= MAX_CONSTANT_VALUES
              && values.stream()
                  .allMatch(
                      each ->
                          each instanceof JExpr.Literal
                              || (each instanceof JExpr.StaticField field
                                  && field.owner().equals(TypeNames.ofClass(Special.class))));
      JExpr all =
          isConstant
              ? method.unit.literals.values(values, made, method.home)
              : method.from(node, made);
      deliver(target.kind() == Target.Kind.VALUE ? method.calls.single(all) : all, target, out);
    }
  }

  private void deliverResult(JExpr value, Block out) {
    TypeName type = method.module.resultType(method.routine);
    if (type.equals(TypeName.VOID)) {
      discard(value, out);
      out.add(new JStmt.Return(null));
    } else {
      out.add(new JStmt.Return(Exprs.assignable(value, type)));
    }
  }

  private void receive(JExpr results, Target target, Block out) {
    List<JVar> variables = target.variables();
    List<JExpr> values = method.bindings.received(results, variables.size(), target.rest(), out);
    for (int i = 0; i < variables.size(); i++) {
      assign(variables.get(i), values.get(i), out);
    }
  }

  private static void assign(JVar variable, JExpr value, Block out) {
    out.add(new JStmt.Assign(variable.read(), Exprs.assignable(value, variable.type())));
  }

  private static void leave(Target target, Block out) {
    if (target.jump() != null) {
      out.add(target.jump());
    }
  }

  private static void discard(JExpr value, Block out) {
    if (Exprs.isInvocation(value)) {
      out.add(new JStmt.Eval(value));
    } else if (value instanceof JExpr.Cast cast) {
      discard(cast.operand(), out);
    } else if (Exprs.any(value, Exprs::isInvocation)) {
      out.add(new JStmt.Declare(new JVar("unused", ClassName.OBJECT), value));
    }
  }
}
