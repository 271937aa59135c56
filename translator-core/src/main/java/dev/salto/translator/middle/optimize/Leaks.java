package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.Components;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the local variables whose values may outlive the call that binds them.
 *
 * <p>A value does not leak by being called, by being passed to a primitive that only calls it, or
 * by being bound to a variable that does not leak. When a lambda leaks, its free variables do.
 */
final class Leaks {

  /** Stands for every place that the analysis cannot follow. */
  private final Object anywhere = new Object();

  /** Stands for a place that only calls the value. */
  private final Object called = new Object();

  private final Usage usage;
  private final Map<Object, Set<Object>> holds = new HashMap<>();
  private final Map<Variable, Integer> depths = new HashMap<>();
  private final Map<Label, List<Variable>> loopVariables = new HashMap<>();
  private final List<Object> enclosingLambdas = new ArrayList<>();

  private Leaks(Usage usage) {
    this.usage = usage;
  }

  static Set<Object> of(List<IrUnit> module, Usage usage) {
    Leaks leaks = new Leaks(usage);
    module.forEach(unit -> leaks.flow(unit.top(), leaks.anywhere));
    return Components.reachable(
        List.of(leaks.anywhere), holder -> leaks.holds.getOrDefault(holder, Set.of()));
  }

  private boolean hold(Object holder, Object value) {
    return holds.computeIfAbsent(holder, key -> new HashSet<>()).add(value);
  }

  /** Notes that the value of {@code node} ends up in {@code holder}. */
  private void flow(Node node, Object holder) {
    int depth = enclosingLambdas.size();
    for (Variable variable : Nodes.boundVariables(node)) {
      depths.put(variable, node instanceof Node.Lambda ? depth + 1 : depth);
    }
    Variable used = Nodes.usedVariable(node);
    if (used != null && !used.isGlobal()) {
      hold(holder, used);
      int level = depth - 1;
      while (level >= depths.getOrDefault(used, 0) && hold(enclosingLambdas.get(level), used)) {
        level--;
      }
    }
    if (node instanceof Node.Lambda lambda) {
      lambda(lambda, holder, anywhere);
      return;
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      if (i == 1 && Nodes.isPrim(node, Intrinsic.GUARD) && child instanceof Node.Lambda choose) {
        // The selector's result is the clause to run, which the guard only calls.
        Nodes.boundVariables(choose).forEach(variable -> depths.put(variable, depth + 1));
        lambda(choose, called, called);
      } else {
        flow(child, Nodes.isTailChild(node, i) ? holder : holderOfChild(node, i));
      }
    }
  }

  private void lambda(Node.Lambda lambda, Object holder, Object resultHolder) {
    Object closure = new Object();
    hold(holder, closure);
    enclosingLambdas.add(closure);
    lambda.clauses().forEach(clause -> flow(clause.body(), resultHolder));
    enclosingLambdas.remove(enclosingLambdas.size() - 1);
  }

  private Object holderOfChild(Node node, int index) {
    if (node instanceof Node.Fix fix) {
      return fix.variables().get(index);
    } else if (node instanceof Node.Let let) {
      return let.variable();
    } else if (node instanceof Node.Loop loop) {
      loopVariables.put(loop.label(), loop.variables());
      return loop.variables().get(index);
    } else if (node instanceof Node.Continue jump) {
      List<Variable> variables = loopVariables.getOrDefault(jump.label(), List.of());
      return variables.get(index);
    } else if (node instanceof Node.Call call) {
      return index == 0 ? called : parameter(call, index - 1);
    } else if (node instanceof Node.Prim prim) {
      return prim.primitive().onlyCalls(index, prim.operands().size()) ? called : anywhere;
    }
    return node instanceof Node.Seq || node instanceof Node.If ? called : anywhere;
  }

  private Object parameter(Node.Call call, int index) {
    Node.Clause callee = usage.callee(call);
    return callee != null && index < callee.formals().required().size()
        ? callee.formals().required().get(index)
        : anywhere;
  }
}
