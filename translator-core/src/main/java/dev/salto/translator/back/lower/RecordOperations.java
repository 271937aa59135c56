package dev.salto.translator.back.lower;

import com.palantir.javapoet.TypeName;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.middle.types.Field;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers record constructors, predicates, accessors and modifiers. */
record RecordOperations(MethodLowering method) {
  /** The body of such a procedure. */
  JExpr lower(Node.RecordOp operation, Block out) {
    RecordClass type = method.module.records.of(operation.shape());
    List<JExpr> operands = method.expressions.operands(operation.operands(), out);
    if (operation.action() != Expr.RecordAction.CONSTRUCT) {
      operands.replaceAll(operand -> method.locals.named(operand, "operand", out));
    }
    return switch (operation.action()) {
      case CONSTRUCT -> type.create(operands);
      case TEST -> type.test(operands, type.pattern());
      case GET -> type.get(operands, operation.field(), operation.who());
      case SET -> checkedSet(operation, type, operands, out);
    };
  }

  /**
   * A call of such a procedure that needs no method; an accessor's needs none if the type is known.
   */
  @Nullable JExpr inline(Routine callee, Node.Call call, List<JExpr> operands, Block out) {
    Node.RecordOp operation = RecordClasses.operationOf(callee);
    if (operation == null
        || operation.action() == Expr.RecordAction.CONSTRUCT
        || operation.action() == Expr.RecordAction.TEST) {
      return method.module.records.inline(callee, operands);
    }
    RecordClass type = method.module.records.of(operation.shape());
    JVar known = method.conditions.known(call.operands().get(0), type.name());
    JExpr record =
        known != null
                && !method
                    .analysis
                    .usage()
                    .isAssigned(((Node.Ref) call.operands().get(0)).variable())
            ? known.read()
            : operands.get(0);
    boolean reads = operation.action() == Expr.RecordAction.GET;
    if (!record.type().equals(type.name())
        || (type.expectsFloat(operation.field()) && (reads || !(record instanceof JExpr.Local)))) {
      return null;
    }
    return reads
        ? type.field(record, operation.field())
        : set(operation, record, operands.get(1), out);
  }

  /** The test that a record holds only floats, or the reading of one after it; else null. */
  @Nullable JExpr onFloats(Node.Prim prim) {
    Node operand = prim.operands().get(0);
    if (prim.primitive().is(Intrinsic.HOLDS_FLOATS)) {
      JVar record = method.conditions.narrowest((Node.Ref) operand);
      return method.module.records.keepsFloats(record.type())
          ? new JExpr.MethodCall(record.read(), "holdsOnlyFloats", List.of(), TypeName.BOOLEAN)
          : null;
    }
    Node.RecordOp operation = method.analysis.usage().recordOperation(operand);
    if (operation == null || !method.analysis.types().expectsFloats(Field.of(operation))) {
      return null;
    }
    RecordClass type = method.module.records.of(operation.shape());
    JVar record = method.conditions.known(((Node.Call) operand).operands().get(0), type.name());
    return record == null ? null : type.field(record.read(), operation.field());
  }

  private JExpr checkedSet(
      Node.RecordOp operation, RecordClass type, List<JExpr> operands, Block out) {
    List<JExpr> subject = operands.subList(0, operands.size() - 1);
    JVar record = type.pattern();
    Block then = new Block();
    JExpr result = set(operation, record.read(), operands.get(subject.size()), then);
    JStmt refusal = new JStmt.Eval(method.from(operation, type.refusal(subject, operation.who())));
    out.add(new JStmt.If(type.test(subject, record), then.statements(), List.of(refusal)));
    return result;
  }

  private JExpr set(Node.RecordOp operation, JExpr record, JExpr value, Block out) {
    out.add(method.module.records.of(operation.shape()).set(record, operation.field(), value));
    return RuntimeApi.unspecified();
  }
}
