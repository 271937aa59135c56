package dev.salto.translator.middle.optimize;

import dev.salto.runtime.Primitive.Effect;
import dev.salto.translator.model.core.Expr.RecordAction;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Node.If;
import dev.salto.translator.model.ir.Node.Lambda;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes a {@code guard} as Java's {@code try} would have it: a body, a test of what to catch, and
 * a handler that runs once the body has been left.
 *
 * <p>The general form tests the clauses on top of the stack, so that it can raise again, and gets
 * the chosen one as a thunk. A guard that takes everything never raises again, and needs no test.
 * In any other the handler must find the clause again, so all tests but the last must be ones that
 * can be repeated unseen.
 */
public final class SplitGuards {
  private final Usage usage;

  private SplitGuards(Usage usage) {
    this.usage = usage;
  }

  public static List<IrUnit> apply(List<IrUnit> module) {
    if (module.stream().noneMatch(unit -> Nodes.any(unit.top(), SplitGuards::isGuard))) {
      return module;
    }
    SplitGuards pass = new SplitGuards(Usage.of(module));
    return module.stream()
        .map(unit -> unit.rewrite(top -> Nodes.rewriteUp(top, pass::split)))
        .toList();
  }

  private static boolean isGuard(Node node) {
    return Nodes.isPrim(node, Intrinsic.GUARD);
  }

  private Node split(Node node) {
    if (!isGuard(node) || !(Nodes.children(node).get(1) instanceof Lambda selector)) {
      return node;
    }
    Node body = Nodes.children(node).get(0);
    Node choice = bodyOf(selector);
    if (Nodes.tails(choice).stream().allMatch(Lambda.class::isInstance)) {
      return Node.prim(node.span(), Intrinsic.TRY_CATCH, body, handler(selector, choice));
    }
    List<If> clauses = new ArrayList<>();
    while (choice instanceof If clause && clause.then() instanceof Lambda) {
      clauses.add(clause);
      choice = clause.otherwise();
    }
    if (clauses.isEmpty()
        || !Nodes.isConstant(choice, false)
        || usage.isAssigned(raised(selector))
        || !clauses.subList(0, clauses.size() - 1).stream().allMatch(c -> isStable(c.test()))) {
      return node;
    }
    return Node.prim(
        node.span(),
        Intrinsic.TRY_CATCH,
        body,
        test(selector, clauses),
        handler(selector, withoutLastTest(clauses)));
  }

  /** Whether the test changes nothing, and depends on nothing that can change. */
  private boolean isStable(Node test) {
    if (test instanceof Node.Call call) {
      Node.Clause callee = usage.callee(call);
      return callee != null
          && !Nodes.callsProcedures(callee.body())
          && isStable(callee.body())
          && call.operands().stream().allMatch(this::isStable);
    }
    boolean isStableStep =
        switch (test.kind()) {
          case CONST, IF, OR, CASE -> true;
          case REF -> {
            Variable variable = ((Node.Ref) test).variable();
            yield !variable.isGlobal() && !usage.isAssigned(variable);
          }
          case PRIM -> {
            Effect effect = ((Node.Prim) test).primitive().effect();
            yield (effect == Effect.TOTAL || effect == Effect.PURE) && !Nodes.isProcedureCall(test);
          }
          case RECORD_OP -> ((Node.RecordOp) test).action() == RecordAction.TEST;
          default -> false;
        };
    return isStableStep && Nodes.children(test).stream().allMatch(this::isStable);
  }

  private static Node test(Lambda selector, List<If> clauses) {
    Node any = clauses.get(clauses.size() - 1).test();
    for (int i = clauses.size() - 2; i >= 0; i--) {
      any = new Node.Or(clauses.get(i).span(), clauses.get(i).test(), any);
    }
    if (any instanceof Node.Prim predicate
        && predicate.primitive().effect() == Effect.TOTAL
        && predicate.operands().size() == 1
        && predicate.operands().get(0) instanceof Node.Ref operand
        && operand.variable() == raised(selector)) {
      return new Node.PrimRef(any.span(), predicate.primitive());
    }
    return new Copier(Map.of()).copy(Nodes.with(selector, List.of(any)));
  }

  private static Node withoutLastTest(List<If> clauses) {
    Node choice = clauses.get(clauses.size() - 1).then();
    for (int i = clauses.size() - 2; i >= 0; i--) {
      If clause = clauses.get(i);
      choice = new If(clause.span(), clause.test(), clause.then(), choice);
    }
    return choice;
  }

  /** The selector, but running the clause that it chooses. */
  private static Node handler(Lambda selector, Node choice) {
    return Nodes.with(
        selector, List.of(Nodes.rewriteTails(choice, thunk -> bodyOf((Lambda) thunk))));
  }

  private static Variable raised(Lambda selector) {
    return selector.clauses().get(0).formals().required().get(0);
  }

  private static Node bodyOf(Lambda lambda) {
    return lambda.clauses().get(0).body();
  }
}
