package dev.salto.translator.model.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reaches a node's children without a list of them. The passes walk each tree about a hundred
 * times, mostly before HotSpot has optimised them, when a type test costs much less than a switch.
 */
public final class Children {
  private Children() {}

  /** The child at that place in the order they run, or null after the last. */
  public static @Nullable Node at(Node node, int index) {
    if (node instanceof Node.Ref || node instanceof Node.Const) {
      return null;
    } else if (node instanceof Node.Prim prim) {
      return among(prim.operands(), index);
    } else if (node instanceof Node.Call call) {
      return index == 0 ? call.operator() : among(call.operands(), index - 1);
    } else if (node instanceof Node.If branch) {
      return index == 0 ? branch.test() : ofTwo(branch.then(), branch.otherwise(), index - 1);
    } else if (node instanceof Node.Let let) {
      return ofTwo(let.init(), let.body(), index);
    }
    return ofRarer(node, index);
  }

  private static @Nullable Node ofRarer(Node node, int index) {
    return switch (node.kind()) {
      case CONST, UNINITIALIZED, REF, CHECKED_REF, PRIM_REF, NEW_RECORD_TYPE -> null;
      case PRIM, CALL, IF, LET -> at(node, index);
      case ASSIGN -> index == 0 ? ((Node.Assign) node).value() : null;
      case OR -> ofTwo(((Node.Or) node).first(), ((Node.Or) node).second(), index);
      case CASE -> {
        Node.Case choice = (Node.Case) node;
        yield index == 0 ? choice.key() : among(choice.bodies(), choice.otherwise(), index - 1);
      }
      case SEQ -> among(((Node.Seq) node).nodes(), index);
      case LET_VALUES ->
          ofTwo(((Node.LetValues) node).init(), ((Node.LetValues) node).body(), index);
      case ONCE -> index == 0 ? ((Node.Once) node).init() : null;
      case LAMBDA -> {
        List<Node.Clause> clauses = ((Node.Lambda) node).clauses();
        yield index < clauses.size() ? clauses.get(index).body() : null;
      }
      case FIX -> among(((Node.Fix) node).lambdas(), ((Node.Fix) node).body(), index);
      case RECORD_OP -> among(((Node.RecordOp) node).operands(), index);
      case LOOP -> among(((Node.Loop) node).inits(), ((Node.Loop) node).body(), index);
      case CONTINUE -> among(((Node.Continue) node).operands(), index);
      case BLOCK -> index == 0 ? ((Node.Block) node).body() : null;
      case EXIT -> among(((Node.Exit) node).operands(), index);
    };
  }

  private static @Nullable Node ofTwo(Node first, Node second, int index) {
    return index == 0 ? first : index == 1 ? second : null;
  }

  private static @Nullable Node among(List<Node> nodes, int index) {
    return index < nodes.size() ? nodes.get(index) : null;
  }

  private static @Nullable Node among(List<? extends Node> nodes, Node last, int index) {
    int size = nodes.size();
    return index < size ? nodes.get(index) : index == size ? last : null;
  }
}
