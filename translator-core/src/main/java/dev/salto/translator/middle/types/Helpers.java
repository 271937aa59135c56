package dev.salto.translator.middle.types;

import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The short procedures that only compute with numbers, like {@code (define (low-byte x) ...)}. What
 * one gives is worked out for each call, so that one caller's operands do not spoil it for the
 * rest.
 */
public final class Helpers {
  private static final int MAX_NODES = 60;

  /** With the helpers that it calls counted in. */
  private static final int MAX_TOTAL_NODES = 200;

  private static final int NOT_A_HELPER = Integer.MAX_VALUE / 2;

  private final Usage usage;
  private final Map<Node.Clause, Integer> sizes = new IdentityHashMap<>();

  public Helpers(Usage usage) {
    this.usage = usage;
  }

  /** The clause of the helper that the node calls, if it does. */
  public Node.@Nullable Clause calledBy(Node node) {
    Node.Clause callee = node instanceof Node.Call call ? usage.callee(call) : null;
    return callee != null
            && Objects.requireNonNull(Nodes.calledVariable(node)).isGlobal()
            && size(callee) <= MAX_TOTAL_NODES
        ? callee
        : null;
  }

  private int size(Node.Clause clause) {
    Integer known = sizes.putIfAbsent(clause, NOT_A_HELPER);
    if (known != null) {
      return known;
    }
    int[] total = {0};
    boolean fits =
        clause.formals().rest() == null
            && !Nodes.exceeds(clause.body(), MAX_NODES)
            && !Nodes.any(clause.body(), node -> (total[0] += weight(node)) > MAX_TOTAL_NODES)
            && Nodes.tails(clause.body()).stream()
                .anyMatch(
                    tail ->
                        calledBy(tail) != null
                            || (tail instanceof Node.Prim prim
                                && prim.primitive().group() != Numeric.Group.OTHER
                                && prim.primitive().group() != Numeric.Group.COMPARISON));
    sizes.put(clause, fits ? total[0] : NOT_A_HELPER);
    return fits ? total[0] : NOT_A_HELPER;
  }

  private int weight(Node node) {
    return switch (node.kind()) {
      case CONST, REF, IF, CASE, SEQ, LET -> 1;
      case PRIM -> Nodes.isProcedureCall(node) ? NOT_A_HELPER : 1;
      case CALL -> {
        Node.Clause callee = calledBy(node);
        yield usage.recordOperation(node) != null
            ? 1
            : callee == null ? NOT_A_HELPER : size(callee);
      }
      default -> NOT_A_HELPER;
    };
  }

  /**
   * What a helper gives for such operands. {@code other} tells the types of globals and of
   * accessors' results.
   */
  Type result(Node.Clause helper, List<Type> operands, Function<Node, Type> other) {
    Map<Variable, Type> locals = new HashMap<>();
    for (int i = 0; i < operands.size(); i++) {
      locals.put(helper.formals().required().get(i), operands.get(i));
    }
    return evaluate(helper.body(), locals, other);
  }

  private Type evaluate(Node node, Map<Variable, Type> locals, Function<Node, Type> other) {
    if (node instanceof Node.Ref ref && locals.containsKey(ref.variable())) {
      return locals.get(ref.variable());
    }
    List<Node> children = Nodes.children(node);
    List<Type> parts = new ArrayList<>(children.size());
    Type tails = Type.NONE;
    for (int i = 0; i < children.size(); i++) {
      Type type =
          node instanceof Node.Call && i == 0
              ? Type.PROCEDURE
              : evaluate(children.get(i), locals, other);
      parts.add(type);
      if (Nodes.isTailChild(node, i)) {
        tails = tails.join(type);
      } else if (node instanceof Node.Let let) {
        locals.put(let.variable(), type);
      }
    }
    Node.Clause callee = calledBy(node);
    return switch (node.kind()) {
      case PRIM -> PrimitiveTypes.result((Node.Prim) node, parts);
      case CALL ->
          callee == null
              ? other.apply(node)
              : result(callee, parts.subList(1, parts.size()), other);
      case CONST, REF -> other.apply(node);
      default -> tails;
    };
  }
}
