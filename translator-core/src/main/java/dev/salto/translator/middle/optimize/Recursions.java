package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.Components;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Which named procedures of a tree may call each other, going by the names that they mention. */
final class Recursions {
  private final Components<Variable> cycles;

  Recursions(Node tree) {
    Map<Variable, Set<Variable>> mentions = new LinkedHashMap<>();
    visit(
        tree,
        null,
        (node, within) -> {
          if (node instanceof Node.Ref ref) {
            mentions.computeIfAbsent(within, key -> new LinkedHashSet<>()).add(ref.variable());
          }
        });
    cycles = new Components<>(mentions.keySet(), each -> mentions.getOrDefault(each, Set.of()));
  }

  /** Whether a part of the procedure mentions a procedure that leads back to it. */
  boolean leadsBack(Node part, Variable procedure) {
    return Nodes.any(
        part, node -> node instanceof Node.Ref ref && cycles.together(ref.variable(), procedure));
  }

  private static void visit(
      Node node, @Nullable Variable within, BiConsumer<Node, Variable> visitor) {
    if (within != null) {
      visitor.accept(node, within);
    }
    List<Variable> procedures = node instanceof Node.Fix fix ? fix.variables() : List.of();
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      visit(child, i < procedures.size() ? procedures.get(i) : within, visitor);
    }
  }
}
