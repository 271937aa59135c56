package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Node.Clause;
import dev.salto.translator.model.ir.Node.Lambda;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Chooses procedures to check for an interrupt, so that every cycle of calls meets a check. A call
 * in a loop's body has met the loop's own. An unknown call may reach any procedure that is used as
 * a value. In a depth-first search each cycle has an edge that leads back, and one of its ends will
 * do.
 */
final class UncheckedCycles {
  /** A vertex of the call graph, with an identity. */
  private static final class Vertex {
    final List<Vertex> callees = new ArrayList<>();
    boolean isSeen;
    boolean isOnPath;
    boolean checks;
  }

  private final Usage usage;
  private final Vertex unknown = new Vertex();
  private final Map<Clause, Vertex> vertices = new IdentityHashMap<>();

  /** In the order of the source, so that the choice is the same each time. */
  private final List<Vertex> inOrder = new ArrayList<>();

  UncheckedCycles(List<IrUnit> module, Usage usage) {
    this.usage = usage;
    for (IrUnit unit : module) {
      unit.constants().forEach(constant -> scan(constant.init(), new Vertex()));
      scan(unit.top(), new Vertex());
    }
    inOrder.forEach(this::search);
  }

  boolean needsCheck(Clause clause) {
    return vertex(clause).checks;
  }

  private void search(Vertex caller) {
    if (caller.isSeen) {
      return;
    }
    caller.isSeen = true;
    caller.isOnPath = true;
    for (Vertex callee : caller.callees) {
      if (callee.isOnPath && !caller.checks) {
        (callee == unknown ? caller : callee).checks = true;
      }
      search(callee);
    }
    caller.isOnPath = false;
  }

  private void scan(Node node, Vertex caller) {
    if (node instanceof Lambda lambda) {
      noteValue(lambda);
      scanClauses(lambda);
    } else if (node instanceof Node.Fix fix) {
      fix.lambdas().forEach(this::scanClauses);
      scan(fix.body(), caller);
    } else if (node instanceof Node.Loop loop) {
      loop.inits().forEach(init -> scan(init, caller));
      scan(loop.body(), new Vertex());
    } else if (node instanceof Node.Call call && usage.callee(call) != null) {
      caller.callees.add(vertex(Objects.requireNonNull(usage.callee(call))));
      call.operands().forEach(operand -> scan(operand, caller));
    } else {
      Variable variable = Nodes.usedVariable(node);
      Lambda value = variable == null ? null : usage.lambda(variable);
      if (value != null) {
        noteValue(value);
      } else if (Nodes.isProcedureCall(node)) {
        caller.callees.add(unknown);
      }
      Nodes.children(node).forEach(child -> scan(child, caller));
    }
  }

  private void noteValue(Lambda lambda) {
    lambda.clauses().forEach(clause -> unknown.callees.add(vertex(clause)));
  }

  private void scanClauses(Lambda lambda) {
    for (Clause clause : lambda.clauses()) {
      inOrder.add(vertex(clause));
      scan(clause.body(), vertex(clause));
    }
  }

  private Vertex vertex(Clause clause) {
    return vertices.computeIfAbsent(clause, key -> new Vertex());
  }
}
