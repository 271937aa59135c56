package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Node.Call;
import dev.salto.translator.model.ir.Node.Fix;
import dev.salto.translator.model.ir.Node.Lambda;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import java.util.Iterator;
import java.util.List;

/**
 * Turns self tail calls into loops. A named {@code let} that only ever calls itself in tail
 * position becomes a loop in place; any other procedure keeps its identity and gets a loop as its
 * body. Inner loops go first, which puts their calls of an outer loop in tail position.
 */
public final class RecognizeLoops {
  private final Usage usage;

  private RecognizeLoops(Usage usage) {
    this.usage = usage;
  }

  public static Node apply(Node tree) {
    RecognizeLoops pass = new RecognizeLoops(Usage.of(tree));
    return Nodes.rewriteUp(tree, node -> node instanceof Fix fix ? pass.rewrite(fix) : node);
  }

  private Node rewrite(Fix fix) {
    if (fix.variables().size() == 1 && isLoop(fix)) {
      Lambda lambda = fix.lambdas().get(0);
      Node.Clause clause = lambda.clauses().get(0);
      return loop(fix.variables().get(0), clause, ((Call) fix.body()).operands());
    }
    Iterator<Variable> names = fix.variables().iterator();
    return Nodes.map(
        fix, child -> names.hasNext() ? withOwnLoop(names.next(), (Lambda) child) : child);
  }

  private boolean isLoop(Fix fix) {
    Variable variable = fix.variables().get(0);
    Lambda lambda = fix.lambdas().get(0);
    return !variable.isGlobal()
        && lambda.origin() == Node.Origin.SOURCE
        && lambda.isPlain()
        && !usage.escapes(variable)
        && variable.equals(Nodes.calledVariable(fix.body()))
        && usage.uses(variable) == 1 + selfTailCalls(variable, lambda.clauses().get(0));
  }

  private static Lambda withOwnLoop(Variable variable, Lambda lambda) {
    if (!lambda.isPlain() || selfTailCalls(variable, lambda.clauses().get(0)) == 0) {
      return lambda;
    }
    return withLoop(variable, lambda);
  }

  /** The procedure with a loop for a body, in which any self tail calls start the next round. */
  static Lambda withLoop(Variable variable, Lambda lambda) {
    Node.Clause clause = lambda.clauses().get(0);
    List<Variable> parameters = clause.formals().required().stream().map(Copier::twin).toList();
    Node body = loop(variable, clause, Node.refs(clause.body().span(), parameters));
    return Node.lambda(lambda.span(), lambda.name(), lambda.origin(), parameters, body);
  }

  private static long selfTailCalls(Variable variable, Node.Clause clause) {
    return Nodes.tails(clause.body()).stream()
        .filter(tail -> isSelfCall(tail, variable, clause))
        .count();
  }

  private static boolean isSelfCall(Node node, Variable variable, Node.Clause clause) {
    return variable.equals(Nodes.calledVariable(node))
        && clause.formals().accepts(((Call) node).operands().size());
  }

  private static Node loop(Variable variable, Node.Clause clause, List<Node> inits) {
    Label label = new Label(variable.name());
    Node body =
        Nodes.rewriteTails(
            clause.body(),
            tail ->
                isSelfCall(tail, variable, clause)
                    ? new Node.Continue(tail.span(), label, ((Call) tail).operands())
                    : tail);
    return new Node.Loop(clause.span(), label, clause.formals().required(), inits, body);
  }
}
