package dev.salto.translator.middle.specialize;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.middle.types.Helpers;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a loop or a recursion is worth a second copy, and what to unbox in it. */
record Candidates(Usage usage, Types types, Helpers helpers) {
  private static final int MAX_NODES = 500;

  /** The loop variables and free locals to unbox; empty if the loop should stay as it is. */
  Map<Variable, Type> ofLoop(Node.Loop loop) {
    if (!isCopyable(loop.body()) || !isSelfContained(loop)) {
      return Map.of();
    }
    List<Variable> inputs = new ArrayList<>(loop.variables());
    inputs.addAll(freeLocals(loop));
    return choose(loop, Flow.within(loop, null, List.of()), inputs, null);
  }

  /** The variables to unbox among those that carry a procedure's arguments. */
  Map<Variable, Type> ofProcedure(Variable self, Node body, List<Variable> carriers) {
    if (!isCopyable(body) || (Nodes.any(body, node -> isCall(node, self)) && !isNumeric(body))) {
      return Map.of();
    }
    return choose(body, Flow.within(body, self, carriers), carriers, self);
  }

  private Map<Variable, Type> choose(
      Node region, List<Flow> flows, List<Variable> inputs, @Nullable Variable self) {
    List<Flow> steps =
        flows.stream()
            .filter(flow -> flow.step() && inputs.contains(flow.receiver()))
            .filter(flow -> !types.of(flow.receiver()).isUnboxedNumber())
            .filter(
                flow ->
                    Nodes.tails(resolved(flow.value(), flows)).stream()
                        .anyMatch(
                            value ->
                                Arithmetic.computes(value)
                                    || (helpers.calledBy(value) != null
                                        && types.of(value).isReal())))
            .toList();
    // Calls cost more than a box does, so a loop that makes them is left alone.
    Node repeated = region instanceof Node.Loop loop ? loop.body() : region;
    if (steps.isEmpty()
        || Nodes.any(repeated, node -> !isCall(node, self) && usage.callsOnwards(node))) {
      return Map.of();
    }
    Guesses guesses = new Guesses(region, flows, types);
    Map<Variable, Type> chosen = new LinkedHashMap<>();
    for (Variable input : inputs) {
      Type guess = guesses.of(input);
      if (guess != null && !usage.isAssigned(input)) {
        chosen.put(input, guess);
      }
    }
    return steps.stream().anyMatch(step -> chosen.containsKey(step.receiver())) ? chosen : Map.of();
  }

  /** Looks through a variable that only names the next value. */
  private static Node resolved(Node value, List<Flow> flows) {
    List<Flow> sources =
        flows.stream()
            .filter(flow -> value instanceof Node.Ref ref && flow.receiver() == ref.variable())
            .toList();
    return sources.size() == 1 && !sources.get(0).step() ? sources.get(0).value() : value;
  }

  private static boolean isCall(Node node, @Nullable Variable self) {
    return self != null && self.equals(Nodes.calledVariable(node));
  }

  private static boolean isNumeric(Node body) {
    return !Nodes.any(
        body,
        node ->
            node instanceof Node.Prim prim
                && (prim.primitive().effect() == Primitive.Effect.ALLOCATES
                    || prim.primitive().effect() == Primitive.Effect.WRITES));
  }

  /** A loop that builds a list is not, as it boxes its numbers anyway. */
  private static boolean isCopyable(Node body) {
    int[] size = {0};
    return !Nodes.any(
        body,
        node ->
            ++size[0] > MAX_NODES
                || Nodes.has(node, Trait.BUILDS_LIST)
                || endsIteration(node)
                || node instanceof Node.Lambda
                || node instanceof Node.NewRecordType);
  }

  /**
   * A call of {@code fold} or its kin stays one plain loop, which is already faster than the call.
   */
  private static boolean endsIteration(Node node) {
    return Nodes.isPrim(node, Intrinsic.CHECK_LIST_END)
        && Stream.of(Intrinsic.CAR, Intrinsic.CDR)
            .noneMatch(
                accessor ->
                    Nodes.isConstant(Nodes.children(node).get(1), accessor.primitive().name()));
  }

  /** Whether the loop can move to a procedure of its own at no cost. */
  private boolean isSelfContained(Node.Loop loop) {
    return !Nodes.jumpsOut(loop) && freeLocals(loop).stream().noneMatch(usage::isAssigned);
  }

  private static Set<Variable> freeLocals(Node.Loop loop) {
    Set<Variable> bound = new HashSet<>(loop.variables());
    Set<Variable> free = new LinkedHashSet<>();
    Nodes.forEach(
        loop.body(),
        node -> {
          bound.addAll(Nodes.boundVariables(node));
          Variable used = Nodes.usedVariable(node);
          if (used != null && !used.isGlobal() && !bound.contains(used)) {
            free.add(used);
          }
        });
    return free;
  }
}
