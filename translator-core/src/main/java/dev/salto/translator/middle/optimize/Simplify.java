package dev.salto.translator.middle.optimize;

import dev.salto.runtime.Special;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Node.Prim;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Small local rewrites that expose more to the later passes. */
public final class Simplify {
  private static final int MAX_FOLDED_OPERANDS = 12;

  private final Usage usage;

  private Simplify(Usage usage) {
    this.usage = usage;
  }

  public static Node apply(Node tree) {
    Simplify pass = new Simplify(Usage.of(tree));
    return Nodes.rewriteUp(tree, node -> ShortSearches.inTestOf(pass.simplify(node)));
  }

  private Node simplify(Node node) {
    if (node instanceof Prim prim) {
      return primitive(prim);

    } else if (node instanceof Node.If branch && branch.test() instanceof Node.Const test) {
      return Boolean.FALSE.equals(test.value()) ? branch.otherwise() : branch.then();
    } else if (node instanceof Node.If branch
        && Nodes.isConstant(branch.then(), false)
        && Nodes.isConstant(branch.otherwise(), true)) {
      return Node.prim(branch.span(), Intrinsic.NOT, branch.test());
    } else if (node instanceof Node.LetValues let
        && let.formals().rest() == null
        && let.init() instanceof Prim prim
        && prim.primitive().is(Intrinsic.VALUES)
        && let.formals().accepts(prim.operands().size())) {
      return ConvertCore.together(
          let.formals().required(), prim.operands(), let.body(), usage::isAssigned);
    } else if (node instanceof Node.Let let
        && let.body() instanceof Node.If branch
        && branch.then() instanceof Node.Let inner
        && onlyTestsAndPassesOn(let.variable(), branch, inner)) {
      // As after (test => (lambda (name) ...)): the value may as well have the author's name at
      // once.
      Node test = new Node.Ref(branch.test().span(), inner.variable());
      return new Node.Let(
          let.span(),
          inner.variable(),
          let.init(),
          new Node.If(branch.span(), test, inner.body(), branch.otherwise()));
    } else if (node instanceof Node.Let let
        && let.init() instanceof Node.Lambda lambda
        && !usage.isAssigned(let.variable())) {
      return new Node.Fix(let.span(), List.of(let.variable()), List.of(lambda), let.body());
    }
    return node;
  }

  private boolean onlyTestsAndPassesOn(Variable variable, Node.If branch, Node.Let inner) {
    return usage.uses(variable) == 2
        && !usage.isAssigned(inner.variable())
        && Stream.of(branch.test(), inner.init())
            .allMatch(use -> use instanceof Node.Ref ref && ref.variable() == variable);
  }

  private Node primitive(Prim prim) {
    List<Node> operands = prim.operands();

    if (prim.primitive().is(Intrinsic.CALL_WITH_VALUES)) {
      return callWithValues(prim);
    }
    if (prim.primitive().is(Intrinsic.APPLY) && operands.size() > 1) {
      return apply(prim);
    }
    if (prim.primitive().is(Intrinsic.LIST_TO_STRING)
        && Nodes.isPrim(operands.get(0), Intrinsic.REVERSE)) {
      return new Prim(
          prim.span(), Intrinsic.REVERSED_TO_STRING.primitive(), Nodes.children(operands.get(0)));
    }
    // Folding runs the first step before the later operands, so those must have no effects.
    if (prim.primitive().has(Trait.FOLDS_LEFT)
        && operands.size() > 2
        && operands.size() <= MAX_FOLDED_OPERANDS
        && operands.stream().skip(2).allMatch(each -> Effects.isInvisible(each, usage))) {
      Node result = operands.get(0);
      for (Node operand : operands.subList(1, operands.size())) {
        result = new Prim(prim.span(), prim.primitive(), List.of(result, operand));
      }
      return result;
    }
    return prim;
  }

  private Node callWithValues(Prim prim) {
    if (prim.operands().get(0) instanceof Node.Lambda producer
        && producer.isPlain()
        && producer.clauseFor(0) != null
        && prim.operands().get(1) instanceof Node.Lambda consumer
        && consumer.clauses().size() == 1) {
      Node.Clause clause = consumer.clauses().get(0);
      Node init = producer.clauses().get(0).body();
      return simplify(FixLetrec.bind(prim.span(), clause.formals(), init, clause.body()));
    }
    return prim;
  }

  /** {@code (apply f a '())} is {@code (f a)}, and a sum needs no array. */
  private static Node apply(Prim prim) {
    List<Node> operands = new ArrayList<>(prim.operands());
    if (operands.size() == 2
        && operands.get(0) instanceof Node.PrimRef ref
        && ref.primitive().is(Intrinsic.ADD)) {
      return Node.prim(prim.span(), Intrinsic.SUM_ALL, operands.get(1));
    }
    if (!Nodes.isConstant(operands.remove(operands.size() - 1), Special.NIL)) {
      return prim;
    }
    Node operator = operands.remove(0);
    return ConvertCore.call(prim.span(), operator, operands);
  }
}
