package dev.salto.translator.middle.types;

import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.RecordShape;
import dev.salto.translator.model.ir.Node;
import java.util.function.ObjIntConsumer;

/** One field of a record type. */
public record Field(RecordShape shape, int index) {
  private static final int MAX_FIELDS = 64;

  /** The field that an accessor or a modifier uses. */
  public static Field of(Node.RecordOp operation) {
    return new Field(operation.shape(), operation.field());
  }

  /** Tells of each field that an operation sets, with the position of the operand that it gets. */
  public static void forEachStored(Node.RecordOp operation, ObjIntConsumer<Field> store) {
    if (operation.action() == Expr.RecordAction.SET) {
      store.accept(of(operation), operation.operands().size() - 1);
    } else if (operation.action() == Expr.RecordAction.CONSTRUCT) {
      int first = operation.operands().size() - operation.shape().fields().size();
      for (int i = first; i < operation.operands().size(); i++) {
        store.accept(new Field(operation.shape(), i - first), i);
      }
    }
  }

  /** A local type's class serves all its evaluations, and a wide one is built from an array. */
  public boolean mayBeUnboxed() {
    return shape.typeVariable().isGlobal() && shape.fields().size() <= MAX_FIELDS;
  }
}
