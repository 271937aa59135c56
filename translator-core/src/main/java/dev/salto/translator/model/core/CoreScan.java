package dev.salto.translator.model.core;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Visits every expression of a core form. */
public final class CoreScan {
  private final Consumer<Expr> visitor;

  private CoreScan(Consumer<Expr> visitor) {
    this.visitor = visitor;
  }

  public static void forEach(TopLevelForm form, Consumer<Expr> visitor) {
    new CoreScan(visitor)
        .scan(
            form instanceof TopLevelForm.Definition definition
                ? definition.init()
                : ((TopLevelForm.Command) form).expression());
  }

  /** The variables that a unit's code or its macros may assign. */
  public static Set<Variable> assignedBy(Unit unit) {
    Set<Variable> assigned = new HashSet<>(unit.macroAssignable());
    for (TopLevelForm form : unit.body()) {
      forEach(
          form,
          expr -> {
            if (expr instanceof Expr.Assignment assignment) {
              assigned.add(assignment.variable());
            }
          });
    }
    return assigned;
  }

  private void scan(Expr expr) {
    visitor.accept(expr);
    if (expr instanceof Expr.Call call) {
      scan(call.operator());
      for (int i = 0; i < call.operands().size(); i++) {
        scan(call.operands().get(i));
      }
    } else if (expr instanceof Expr.If branch) {
      scan(branch.test());
      scan(branch.then());
      scan(branch.otherwise());
    } else if (expr instanceof Expr.Assignment assignment) {
      scan(assignment.value());
    } else if (expr instanceof Expr.Or or) {
      scan(or.first());
      scan(or.second());
    } else if (expr instanceof Expr.Case choice) {
      scan(choice.key());
      choice.clauses().forEach(clause -> scan(clause.body()));
      scan(choice.otherwise());
    } else if (expr instanceof Expr.Sequence sequence) {
      sequence.expressions().forEach(this::scan);
    } else if (expr instanceof Expr.Lambda lambda) {
      lambda.clauses().forEach(clause -> scan(clause.body()));
    } else if (expr instanceof Expr.Let let) {
      let.bindings().forEach(binding -> scan(binding.init()));
      scan(let.body());
    } else if (expr instanceof Expr.Letrec letrec) {
      letrec.bindings().forEach(binding -> scan(binding.init()));
      scan(letrec.body());
    } else if (expr instanceof Expr.RecordOperation operation) {
      operation.operands().forEach(this::scan);
    }
  }
}
