package dev.salto.translator.middle.specialize;

import dev.salto.translator.middle.types.IndexFacts;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guesses which untyped variables of a region hold small integers and which floats. A wrong guess
 * costs only speed.
 *
 * <p>Indexes, counters and the operands of integer division are integers. The other variables fall
 * into classes that arithmetic and binding connect. A class that meets a float is of floats, and
 * otherwise one that meets an integer and is never divided is of integers.
 */
final class Guesses {
  private enum Hint {
    INTEGER,
    FLOAT,
    DIVIDED
  }

  private final Types types;
  private final List<Flow> flows;
  private final Set<Variable> integers = new HashSet<>();
  private final Set<Variable> numeric = new HashSet<>();
  private final Set<Variable> ruledOut = new HashSet<>();
  private final Map<Object, Object> parents = new IdentityHashMap<>();
  private final Map<Object, Set<Hint>> hints = new IdentityHashMap<>();
  private final Map<Node, Object> members = new IdentityHashMap<>();

  Guesses(Node region, List<Flow> flows, Types types) {
    this.types = types;
    this.flows = flows;
    int known = -1;
    while (known < integers.size()) {
      known = integers.size();
      Nodes.forEach(region, this::findIntegers);
      flows.forEach(this::findIntegers);
    }
    Nodes.forEach(region, this::member);
    flows.forEach(flow -> relate(member(flow.receiver()), member(flow.value())));
    flows.forEach(this::checkFlow);
  }

  /** {@link Type#FIXNUM}, {@link Type#DOUBLE} or no guess. */
  @Nullable Type of(Variable variable) {
    boolean used = numeric.contains(variable) && !ruledOut.contains(variable);
    return used && !types.of(variable).isUnboxedNumber() ? guess(variable) : null;
  }

  private @Nullable Type guess(Variable variable) {
    Set<Hint> met = hints.getOrDefault(root(variable), Set.of());
    if (integers.contains(variable) || types.of(variable).isInteger()) {
      return Type.FIXNUM;
    } else if (met.contains(Hint.FLOAT)) {
      return Type.DOUBLE;
    }
    return met.contains(Hint.INTEGER) && !met.contains(Hint.DIVIDED) ? Type.FIXNUM : null;
  }

  private void findIntegers(Node node) {
    List<Node> operands = Nodes.children(node);
    if (IndexFacts.isIndexing(node)) {
      markInteger(operands.get(1));
    } else if (Arithmetic.isIntegral(node)
        || (Arithmetic.isComparison(node) && operands.stream().anyMatch(this::isIntegerVariable))) {
      operands.forEach(this::markInteger);
    }
    if (Arithmetic.computes(node) || Arithmetic.isComparison(node)) {
      operands.forEach(this::markNumeric);
    }
  }

  private void findIntegers(Flow flow) {
    boolean counts =
        flow.step()
            && (Nodes.isPrim(flow.value(), Intrinsic.ADD)
                || Nodes.isPrim(flow.value(), Intrinsic.SUBTRACT))
            && Nodes.children(flow.value()).size() == 2
            && Nodes.children(flow.value()).stream()
                .allMatch(
                    operand ->
                        flow.receiver().equals(Nodes.usedVariable(operand))
                            || (operand instanceof Node.Const step
                                && step.value() instanceof Long));
    if (counts
        && flows.stream()
            .noneMatch(
                other ->
                    other.receiver() == flow.receiver() && types.of(other.value()).isDouble())) {
      integers.add(flow.receiver());
    }
    if (integers.contains(flow.receiver())) {
      markInteger(flow.value());
    }
    if (Arithmetic.computes(flow.value())
        || (flow.value() instanceof Node.Call && types.of(flow.value()).isReal())) {
      numeric.add(flow.receiver());
    }
    if (numeric.contains(flow.receiver())) {
      markNumeric(flow.value());
    }
  }

  private boolean isIntegerVariable(Node node) {
    return node instanceof Node.Ref ref
        && (types.of(node).isLong() || integers.contains(ref.variable()));
  }

  private void markNumeric(Node node) {
    if (node instanceof Node.Ref ref) {
      numeric.add(ref.variable());
    }
  }

  private void markInteger(Node node) {
    if (node instanceof Node.Ref ref) {
      integers.add(ref.variable());
      numeric.add(ref.variable());
    } else if (Arithmetic.isClosed(node) && !Nodes.isPrim(node, Intrinsic.DIVIDE)) {
      Nodes.children(node).forEach(this::markInteger);
    }
  }

  /** A variable that is sure to get something else than its guess had better stay general. */
  private void checkFlow(Flow flow) {
    Type guess = guess(flow.receiver());
    for (Node value : Nodes.tails(flow.value())) {
      Type type = types.of(value);
      boolean other = Type.DOUBLE.equals(guess) ? type.isInteger() : type.isDouble();
      if (other || type.isBoolean() || (value instanceof Node.Const && !type.isUnboxedNumber())) {
        ruledOut.add(flow.receiver());
      }
    }
  }

  private Object member(Variable variable) {
    Type type = types.of(variable);
    if (type.isDouble()) {
      return Hint.FLOAT;
    }
    return type.isInteger() || integers.contains(variable) ? Hint.INTEGER : variable;
  }

  /** What stands for the node among the classes: a hint if its kind is settled. */
  private Object member(Node node) {
    Object member = members.get(node);
    if (member == null) {
      member = classify(node);
      members.put(node, member);
    }
    return member;
  }

  private Object classify(Node node) {
    if (node instanceof Node.Ref ref) {
      return member(ref.variable());
    } else if (types.of(node).isDouble() || Arithmetic.isFloating(node)) {
      return Hint.FLOAT;
    } else if (types.of(node).isInteger() || Arithmetic.isIntegral(node)) {
      return Hint.INTEGER;
    }
    List<Node> children = Nodes.children(node);
    boolean allOperands = Arithmetic.isClosed(node) || Arithmetic.isComparison(node);
    boolean allIntegers = allOperands && !Nodes.isPrim(node, Intrinsic.DIVIDE);
    for (int i = 0; i < children.size(); i++) {
      if (allOperands || Nodes.isTailChild(node, i)) {
        relate(node, member(children.get(i)));
        allIntegers &= member(children.get(i)) == Hint.INTEGER;
      }
    }
    if (Nodes.isPrim(node, Intrinsic.DIVIDE)) {
      relate(node, Hint.DIVIDED);
    }
    return allIntegers ? Hint.INTEGER : node;
  }

  private void relate(Object first, Object second) {
    if (first instanceof Hint) {
      if (!(second instanceof Hint)) {
        relate(second, first);
      }
      return;
    }
    Set<Hint> met = hints.computeIfAbsent(root(first), key -> new HashSet<>());
    if (second instanceof Hint hint) {
      met.add(hint);
    } else if (root(second) != root(first)) {
      met.addAll(hints.getOrDefault(root(second), Set.of()));
      parents.put(root(second), root(first));
    }
  }

  private Object root(Object member) {
    Object parent = parents.get(member);
    return parent == null ? member : root(parent);
  }
}
