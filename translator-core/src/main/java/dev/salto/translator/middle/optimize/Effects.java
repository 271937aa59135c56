package dev.salto.translator.middle.optimize;

import dev.salto.runtime.Primitive.Effect;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.PrimitiveProcedure;

/** What running a node can be seen to do. */
final class Effects {
  private static final int MAX_CALL_DEPTH = 3;
  private static final int MAX_CALLEE_NODES = 40;

  private Effects() {}

  /** Whether the node changes nothing and ends, though perhaps in an error. */
  static boolean isInvisible(Node node, Usage usage) {
    return isInvisible(node, usage, MAX_CALL_DEPTH);
  }

  private static boolean isInvisible(Node tree, Usage usage, int depth) {
    return !Nodes.anyHere(
        tree,
        node -> {
          Node.Clause callee =
              node instanceof Node.Call call && depth > 0 ? usage.callee(call) : null;
          if (callee != null) {
            return Nodes.exceeds(callee.body(), MAX_CALLEE_NODES)
                || !isInvisible(callee.body(), usage, depth - 1);
          }
          return node instanceof Node.RecordOp operation
              ? operation.action() == Expr.RecordAction.SET
              : isVisibleStep(node);
        });
  }

  private static boolean isVisibleStep(Node node) {
    return switch (node.kind()) {
      case PRIM -> {
        PrimitiveProcedure primitive = ((Node.Prim) node).primitive();
        yield primitive.effect() == Effect.WRITES
            || primitive.effect() == Effect.DIVERGES
            || primitive.callsProcedures();
      }
      case CALL, ASSIGN, RECORD_OP, LOOP, EXIT -> true;
      case CONST,
          UNINITIALIZED,
          REF,
          CHECKED_REF,
          PRIM_REF,
          IF,
          OR,
          CASE,
          SEQ,
          LET,
          LET_VALUES,
          ONCE,
          LAMBDA,
          FIX,
          NEW_RECORD_TYPE,
          CONTINUE,
          BLOCK ->
          false;
    };
  }
}
