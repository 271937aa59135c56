package dev.salto.translator.optimize;

import dev.salto.translator.core.Variable;
import dev.salto.translator.ir.Components;
import dev.salto.translator.ir.Node;
import dev.salto.translator.ir.Nodes;
import dev.salto.translator.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the calls of primitives whose first operand may call the procedure that they are in. */
final class RecursiveIterations {
  private record Iteration(Node.Prim prim, Variable within) {}

  private final Map<Variable, Set<Variable>> mentions = new LinkedHashMap<>();
  private final List<Iteration> iterations = new ArrayList<>();

  private RecursiveIterations() {}

  /** Their places, by identity, which outlast the rebuilding of the tree. */
  static Set<Span> find(Node tree, Predicate<Node> isIteration) {
    RecursiveIterations scan = new RecursiveIterations();
    scan.visit(tree, null, isIteration);
    Components<Variable> cycles =
        new Components<>(
            scan.mentions.keySet(), each -> scan.mentions.getOrDefault(each, Set.of()));
    Set<Span> found = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Iteration iteration : scan.iterations) {
      if (Nodes.any(
          iteration.prim().operands().get(0),
          node ->
              node instanceof Node.Ref ref
                  && cycles.together(ref.variable(), iteration.within()))) {
        found.add(iteration.prim().span());
      }
    }
    return found;
  }

  private void visit(Node node, @Nullable Variable within, Predicate<Node> isIteration) {
    if (within != null && node instanceof Node.Ref ref) {
      mentions.computeIfAbsent(within, key -> new LinkedHashSet<>()).add(ref.variable());
    } else if (within != null && isIteration.test(node)) {
      iterations.add(new Iteration((Node.Prim) node, within));
    }
    List<Variable> procedures = node instanceof Node.Fix fix ? fix.variables() : List.of();
    List<Node> children = Nodes.children(node);
    for (int i = 0; i < children.size(); i++) {
      visit(children.get(i), i < procedures.size() ? procedures.get(i) : within, isIteration);
    }
  }
}
