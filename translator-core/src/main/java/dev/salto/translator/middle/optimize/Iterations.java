package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.naming.ShippedClasses;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises the calls that are an {@link Iteration}. */
public final class Iterations {
  private static final Map<PrimitiveProcedure, Iteration.Kind> PRIMITIVES =
      Map.of(
          Intrinsic.FOR_EACH.primitive(),
          Iteration.Kind.FOR_EACH,
          Intrinsic.MAP.primitive(),
          Iteration.Kind.MAP,
          Intrinsic.VECTOR_FOR_EACH.primitive(),
          Iteration.Kind.VECTOR_FOR_EACH,
          Intrinsic.STRING_FOR_EACH.primitive(),
          Iteration.Kind.STRING_FOR_EACH);

  final Usage usage;
  private final Map<String, Variable> ofSrfi1 = new HashMap<>();
  private final Map<Variable, Iteration.Kind> kinds = new HashMap<>();

  public Iterations(List<Unit> units, Usage usage) {
    this.usage = usage;
    for (Unit unit : units) {
      if (unit.name().equals(List.of("srfi", "1")) && ShippedClasses.holds(unit.linkClass())) {
        for (Unit.Export export : unit.exports()) {
          if (export.target() instanceof Expr.Reference target) {
            ofSrfi1.put(export.name(), target.variable());
          }
        }
      }
    }
    for (Iteration.Kind kind : Iteration.Kind.values()) {
      Variable procedure = ofSrfi1.get(kind.schemeName());
      if (procedure != null) {
        kinds.put(procedure, kind);
      }
    }
  }

  /** Null unless the procedure is a lambda, a known procedure or a primitive. */
  @Nullable Iteration of(Node node) {
    if (calls(node, "list-tabulate") && operandsOf(node).size() == 2) {
      Node indexes =
          Node.prim(
              node.span(),
              Intrinsic.INDEXES,
              operandsOf(node).get(0),
              new Node.Const(node.span(), "list-tabulate"));
      return of(Node.prim(node.span(), Intrinsic.MAP, operandsOf(node).get(1), indexes));
    }
    Iteration.Kind kind = kindOf(node);
    if (kind == null) {
      return null;
    }
    List<Node> operands = operandsOf(node);
    Node procedure = operands.get(0);
    boolean fits =
        procedure instanceof Node.Lambda lambda
            ? lambda.isPlain() && lambda.clauseFor(kind.arity()) != null
            : takes(procedure, kind.arity());
    return fits
        ? new Iteration(node.span(), kind, procedure, operands.subList(1, operands.size()))
        : null;
  }

  /** Whether the node calls that procedure of SRFI 1. */
  boolean calls(Node node, String name) {
    Variable called = Nodes.calledVariable(node);
    return called != null && called == ofSrfi1.get(name);
  }

  /** Whether the node makes a list of consecutive integers, so that a loop could count instead. */
  boolean counts(Node node) {
    List<Node> operands = operandsOf(node);
    return Nodes.isPrim(node, Intrinsic.INDEXES)
        || (calls(node, "iota")
            && (operands.size() == 1
                || (operands.size() == 2
                    && operands.get(1) instanceof Node.Const start
                    && start.value() instanceof Long)));
  }

  /** Whether it is best served by a loop that all its like share. */
  boolean isShared(Iteration it) {
    return !counts(it.sequence())
        && (it.procedure() instanceof Node.PrimRef
            || (it.procedure() instanceof Node.Ref ref && ref.variable().isGlobal()));
  }

  /** The operand that the node would apply to each element, if that were known. */
  @Nullable Node procedureOf(Node node) {
    return kindOf(node) == null ? null : operandsOf(node).get(0);
  }

  private Iteration.@Nullable Kind kindOf(Node node) {
    Iteration.Kind kind =
        node instanceof Node.Prim prim
            ? PRIMITIVES.get(prim.primitive())
            : kinds.get(Nodes.calledVariable(node));
    return kind != null && operandsOf(node).size() == kind.arity() + 1 ? kind : null;
  }

  private static List<Node> operandsOf(Node node) {
    return node instanceof Node.Call call ? call.operands() : Nodes.children(node);
  }

  private boolean takes(Node procedure, int count) {
    if (procedure instanceof Node.PrimRef ref) {
      return ref.primitive().general(count).isPresent();
    }
    Node.Lambda known = procedure instanceof Node.Ref ref ? usage.lambda(ref.variable()) : null;
    return known != null && known.clauseFor(count) != null;
  }
}
