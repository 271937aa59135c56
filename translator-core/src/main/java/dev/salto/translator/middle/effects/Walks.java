package dev.salto.translator.middle.effects;

import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.middle.effects.CallEffects.Effect;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the walks: loops that may go on without bound while data grows, by promises, memoising
 * closures or mutation. The Java frame of a tail caller would keep all of that data alive, so a
 * procedure with a walk is entered by way of the trampoline.
 */
public final class Walks {
  private static final int MAX_STEP_NODES = 24;

  private final CallEffects effects;
  private final boolean valuesExtendLists;
  private final Map<Node.Clause, Boolean> known = new IdentityHashMap<>();

  private final Map<Node.Clause, Boolean> leading = new IdentityHashMap<>();

  public Walks(CallEffects effects) {
    this.effects = effects;
    this.valuesExtendLists = effects.valuesExtendLists();
  }

  /** Whether the module makes promises whose forcing goes on to another promise. */
  public boolean hasPromiseChains() {
    return effects.hasPromiseChains;
  }

  /** Whether the clause's own code has a walk. */
  public boolean isIn(Node.Clause clause) {
    return known.computeIfAbsent(
        clause,
        key ->
            Nodes.anyHere(clause.body(), node -> node instanceof Node.Loop loop && isWalk(loop)));
  }

  /**
   * Whether the node calls a known procedure that has a walk, or that leads to one by tail calls.
   */
  public boolean isStartedBy(Node node) {
    Node.Clause callee = node instanceof Node.Call call ? effects.usage.callee(call) : null;
    if (callee == null) {
      return false;
    }
    Boolean leads = leading.putIfAbsent(callee, false);
    if (leads == null) {
      leads =
          isIn(callee) || Nodes.tails(callee.body()).stream().anyMatch(tail -> isStartedBy(tail));
      leading.put(callee, leads);
    }
    return leads;
  }

  /** Whether the loop may force a promise or call a generator. */
  public boolean forces(Node.Loop loop) {
    return effects.of(loop.body()).contains(Effect.FORCES);
  }

  public boolean isWalk(Node.Loop loop) {
    List<Node.Continue> rounds = Nodes.rounds(loop);
    if (rounds.isEmpty() || indexes(loop, rounds)) {
      return false;
    }
    // What ends the loop does not repeat.
    Node round =
        Nodes.rewriteTails(
            loop.body(),
            tail ->
                rounds.stream().anyMatch(each -> each == tail)
                    ? tail
                    : Node.unspecified(tail.span()));
    Set<Effect> may = effects.of(round);
    boolean allocates = may.contains(Effect.ALLOCATES);
    boolean callsValues = may.contains(Effect.CALLS_UNKNOWN) || may.contains(Effect.FORCES);
    if ((allocates && may.contains(Effect.SETS_CDR)) || (callsValues && valuesExtendLists)) {
      return true;
    }
    boolean links =
        may.contains(Effect.SETS_RECORD) || may.contains(Effect.SETS_CAR) || linksVectors(loop);
    return !followsList(loop, rounds)
        && (may.contains(Effect.FORCES)
            || (allocates && links)
            || ((callsValues || may.contains(Effect.CALLS_IMPORT)) && hasCursor(loop, rounds)));
  }

  /** A counter that is an index ends with its vector or string. */
  private static boolean indexes(Node.Loop loop, List<Node.Continue> rounds) {
    return anyStepped(
        loop,
        rounds,
        step -> Nodes.isPrim(step, Intrinsic.ADD) || Nodes.isPrim(step, Intrinsic.SUBTRACT),
        counter ->
            Nodes.anyHere(
                loop.body(),
                node ->
                    Nodes.has(node, Trait.INDEXES)
                        && counter.equals(Nodes.usedVariable(Nodes.children(node).get(1)))));
  }

  private static boolean followsList(Node.Loop loop, List<Node.Continue> rounds) {
    return anyStepped(
        loop,
        rounds,
        step -> Nodes.isPrim(step, Intrinsic.CDR) || Nodes.isPrim(step, Intrinsic.CDDR),
        list -> true);
  }

  /**
   * Whether every round changes one variable, which passes the test, by such a step from itself.
   */
  private static boolean anyStepped(
      Node.Loop loop,
      List<Node.Continue> rounds,
      Predicate<Node> isStep,
      Predicate<Variable> test) {
    for (int index = 0; index < loop.variables().size(); index++) {
      Variable variable = loop.variables().get(index);
      boolean stepped = true;
      for (Node.Continue round : rounds) {
        Node next = round.operands().get(index);
        stepped = stepped && isStep.test(next) && hasOperand(next, variable);
      }
      if (stepped && test.test(variable)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasOperand(Node node, Variable variable) {
    return Nodes.children(node).stream()
        .anyMatch(child -> variable.equals(Nodes.usedVariable(child)));
  }

  private static boolean linksVectors(Node.Loop loop) {
    return Nodes.anyHere(
        loop.body(),
        node ->
            Nodes.isPrim(node, Intrinsic.VECTOR_SET)
                && Nodes.children(node).get(0) instanceof Node.Ref target
                && loop.variables().contains(target.variable()));
  }

  /**
   * Whether unseen code makes a variable's next value from its last, as {@code stream-cdr} does.
   */
  private boolean hasCursor(Node.Loop loop, List<Node.Continue> rounds) {
    Map<Variable, Node> inits = new HashMap<>();
    List<Node.Assign> steps = new ArrayList<>();
    Nodes.forEach(
        loop.body(),
        node -> {
          if (node instanceof Node.Let || node instanceof Node.LetValues) {
            Nodes.boundVariables(node)
                .forEach(variable -> inits.put(variable, Nodes.children(node).get(0)));
          } else if (node instanceof Node.Assign assign) {
            steps.add(assign);
          }
        });
    for (Node.Continue round : rounds) {
      for (int i = 0; i < loop.variables().size(); i++) {
        steps.add(new Node.Assign(round.span(), loop.variables().get(i), round.operands().get(i)));
      }
    }
    for (Node.Assign step : steps) {
      Predicate<Node> advances =
          node ->
              Nodes.isProcedureCall(node)
                  && isUnseen(node)
                  && flowsFrom(
                      node,
                      inits,
                      new HashSet<>(),
                      source -> step.variable().equals(Nodes.usedVariable(source)));
      if (flowsFrom(step.value(), inits, new HashSet<>(), advances)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A long procedure that calls unseen code somewhere is not taken for a step to the next element.
   */
  private boolean isUnseen(Node call) {
    Node.Clause callee = call instanceof Node.Call known ? effects.usage.callee(known) : null;
    int[] size = {0};
    if (callee != null
        && Nodes.any(
            callee.body(), node -> ++size[0] > MAX_STEP_NODES || node instanceof Node.Lambda)) {
      return false;
    }
    Set<Effect> may = effects.of(call);
    return may.contains(Effect.CALLS_UNKNOWN) || may.contains(Effect.CALLS_IMPORT);
  }

  /** Whether the value is made from such a node. A new number or closure is no step along data. */
  private static boolean flowsFrom(
      Node value, Map<Variable, Node> inits, Set<Variable> seen, Predicate<Node> source) {
    if (value instanceof Node.Lambda
        || (value instanceof Node.Prim prim && prim.primitive().group() != Numeric.Group.OTHER)) {
      return false;
    } else if (value instanceof Node.Ref ref && inits.containsKey(ref.variable())) {
      return seen.add(ref.variable())
          && flowsFrom(Objects.requireNonNull(inits.get(ref.variable())), inits, seen, source);
    }
    return source.test(value)
        || Nodes.children(value).stream()
            .skip(value instanceof Node.If ? 1 : 0)
            .anyMatch(child -> flowsFrom(child, inits, seen, source));
  }

  /** Whether the clause's walk counts its rounds, and goes to the trampoline by itself. */
  public static boolean isPaced(Node.Clause clause) {
    return Nodes.anyHere(clause.body(), node -> Nodes.isPrim(node, Intrinsic.WALKED_FAR));
  }
}
