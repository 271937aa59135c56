package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import java.util.ArrayList;
import java.util.List;

/** Finds the parameters that a short procedure only calls, and calls again and again. */
final class Callbacks {
  private static final int MAX_NODES = 90;

  private final Iterations iterations;
  private final Usage usage;

  Callbacks(Iterations iterations) {
    this.iterations = iterations;
    this.usage = iterations.usage;
  }

  /**
   * Their positions. A parameter may also be passed on, in its own place, to the procedure itself.
   */
  List<Integer> of(Node.Lambda lambda) {
    if (!lambda.isPlain()
        || Nodes.exceeds(lambda, MAX_NODES)
        || !callsParameter(lambda.clauses().get(0))
        || Nodes.any(lambda, Node.NewRecordType.class::isInstance)) {
      return List.of();
    }
    Node.Clause clause = lambda.clauses().get(0);

    List<Node.Call> selfCalls = new ArrayList<>();
    Nodes.forEach(
        lambda,
        node -> {
          if (node instanceof Node.Call call && usage.callee(call) == clause) {
            selfCalls.add(call);
          }
        });
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < clause.formals().required().size(); i++) {
      int index = i;
      Variable parameter = clause.formals().required().get(index);
      List<Boolean> calls = new ArrayList<>();
      findInBody(clause.body(), clause, parameter, false, calls);
      if (calls.contains(true)
          && calls.size() + selfCalls.size() == usage.uses(parameter)
          && selfCalls.stream()
              .allMatch(
                  call ->
                      call.operands().get(index) instanceof Node.Ref ref
                          && ref.variable() == parameter)) {
        found.add(index);
      }
    }
    return found;
  }

  private boolean callsParameter(Node.Clause clause) {
    List<Variable> parameters = clause.formals().required();
    return Nodes.any(
        clause.body(),
        node ->
            (node instanceof Node.Call call
                    && call.operator() instanceof Node.Ref called
                    && parameters.contains(called.variable()))
                || (iterations.procedureOf(node) instanceof Node.Ref applied
                    && parameters.contains(applied.variable())));
  }

  /** Notes for each call of the parameter, other than one in a closure, whether it repeats. */
  private void findCalls(Node node, Variable parameter, boolean repeats, List<Boolean> calls) {
    Node applied = iterations.procedureOf(node);
    boolean iterates = applied instanceof Node.Ref ref && ref.variable() == parameter;
    if (iterates || parameter.equals(Nodes.calledVariable(node))) {
      calls.add(iterates || repeats);
    }
    List<Node> children = Nodes.children(node);
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      if (!(child instanceof Node.Lambda)) {
        findCalls(child, parameter, repeats, calls);
      } else if (child == applied) {
        findCalls(child, parameter, true, calls);
      } else if (node instanceof Node.Fix fix
          && i < fix.variables().size()
          && !usage.escapes(fix.variables().get(i))) {
        ((Node.Lambda) child)
            .clauses()
            .forEach(local -> findInBody(local.body(), local, parameter, repeats, calls));
      }
    }
  }

  /**
   * The parts of a procedure's body repeat unless they are in an arm that does not call it again.
   */
  private void findInBody(
      Node node, Node.Clause self, Variable parameter, boolean repeats, List<Boolean> calls) {
    boolean recurs =
        Nodes.any(node, each -> each instanceof Node.Call call && usage.callee(call) == self);
    if (!recurs || !(node instanceof Node.If || node instanceof Node.Case)) {
      findCalls(node, parameter, repeats || recurs, calls);
      return;
    }
    List<Node> children = Nodes.children(node);
    findCalls(children.get(0), parameter, true, calls);
    children.stream().skip(1).forEach(arm -> findInBody(arm, self, parameter, repeats, calls));
  }
}
