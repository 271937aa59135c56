package dev.salto.translator.middle.types;

import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The variables that have served as an index on every path to here, and so are small integers. */
public final class IndexFacts {
  private static final Type INDEX = Type.integer(Range.upTo(Integer.MAX_VALUE));

  private final Usage usage;
  private final Set<Variable> indexes = new HashSet<>();
  private final List<Variable> learned = new ArrayList<>();

  IndexFacts(Usage usage) {
    this.usage = usage;
  }

  /** Learns from a node that has returned. */
  void learn(Node node) {
    if (node instanceof Node.Prim prim
        && isIndexing(prim)
        && prim.operands().get(1) instanceof Node.Ref index
        && !usage.isAssigned(index.variable())
        && !index.variable().isGlobal()
        && indexes.add(index.variable())) {
      learned.add(index.variable());
    }
  }

  Type narrow(Variable variable, Type type) {
    return indexes.contains(variable) && !type.fits(INDEX) ? INDEX : type;
  }

  /** A mark to which {@link #forget} can return. */
  int mark() {
    return learned.size();
  }

  void forget(int mark) {
    while (learned.size() > mark) {
      indexes.remove(learned.remove(learned.size() - 1));
    }
  }

  /** Whether the code after {@code node} can be reached without this child running to its end. */
  static boolean maySkip(Node node, int index) {
    return Nodes.isTailChild(node, index)
        && !(node instanceof Node.Let || node instanceof Node.Seq || node instanceof Node.Fix);
  }

  /** Whether the node's second operand is an index. */
  public static boolean isIndexing(Node node) {
    return Nodes.has(node, Trait.INDEXES);
  }
}
