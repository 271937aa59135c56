package dev.salto.translator.middle.effects;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What running a node may do, the known procedures that it calls included. */
public final class CallEffects {
  /** One thing that may happen. */
  public enum Effect {
    /** It calls a procedure that is not known. */
    CALLS_UNKNOWN,
    /** It forces a promise, or calls an unknown procedure of no arguments, such as a generator. */
    FORCES,
    /** It calls a procedure of another module. */
    CALLS_IMPORT,
    /** It calls a primitive that may do anything. */
    OPAQUE,
    SETS_CAR,
    SETS_CDR,
    SETS_RECORD,
    ALLOCATES
  }

  final Usage usage;
  private final Set<Variable> ownGlobals = new HashSet<>();
  private final Map<Node.Clause, Set<Effect>> summaries = new IdentityHashMap<>();
  private final List<Node.Lambda> values = new ArrayList<>();

  boolean hasPromiseChains;

  public CallEffects(List<IrUnit> module, Usage usage) {
    this.usage = usage;
    for (IrUnit unit : module) {
      ownGlobals.addAll(unit.variables());
      unit.constants().forEach(constant -> ownGlobals.add(constant.variable()));
    }
    Map<Node.Clause, List<Node.Clause>> callers = new IdentityHashMap<>();
    module.forEach(unit -> summarize(unit.top(), null, callers));
    Deque<Node.Clause> changed = new ArrayDeque<>(summaries.keySet());
    while (!changed.isEmpty()) {
      Node.Clause callee = changed.remove();
      for (Node.Clause caller : callers.getOrDefault(callee, List.of())) {
        if (summary(caller).addAll(summary(callee))) {
          changed.add(caller);
        }
      }
    }
  }

  public Set<Effect> of(Node node) {
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    collect(node, effects, callee -> effects.addAll(summary(callee)));
    return effects;
  }

  public boolean mayChangePairs(Node node) {
    return of(node).stream()
        .anyMatch(each -> each != Effect.ALLOCATES && each != Effect.SETS_RECORD);
  }

  /** Whether a procedure that is used as a value may add to the end of a list. */
  boolean valuesExtendLists() {
    return values.stream()
        .flatMap(lambda -> lambda.clauses().stream())
        .anyMatch(clause -> summary(clause).containsAll(Set.of(Effect.SETS_CDR, Effect.ALLOCATES)));
  }

  private Set<Effect> summary(Node.Clause clause) {
    return summaries.computeIfAbsent(clause, key -> EnumSet.noneOf(Effect.class));
  }

  private void summarize(
      Node node, @Nullable Variable name, Map<Node.Clause, List<Node.Clause>> callers) {
    if (node instanceof Node.Lambda lambda) {
      if (name == null || usage.escapes(name)) {
        values.add(lambda);
      }
      for (Node.Clause clause : lambda.clauses()) {
        collect(
            clause.body(),
            summary(clause),
            callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>()).add(clause));
      }
    }
    hasPromiseChains |= Nodes.isPrim(node, Intrinsic.DELAY_FORCE);
    List<Variable> names = node instanceof Node.Fix fix ? fix.variables() : List.of();
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      summarize(child, i < names.size() ? names.get(i) : null, callers);
    }
  }

  private void collect(Node node, Set<Effect> effects, Consumer<Node.Clause> callees) {
    if (node instanceof Node.Lambda) {
      return;
    } else if (node instanceof Node.Call call) {
      call(call, effects, callees);
    } else if (node instanceof Node.Prim prim) {
      primitive(prim, effects, callees);
    } else if (node instanceof Node.RecordOp operation
        && operation.action() == Expr.RecordAction.SET) {
      effects.add(Effect.SETS_RECORD);
    } else if (node instanceof Node.RecordOp operation
        && operation.action() == Expr.RecordAction.CONSTRUCT) {
      effects.add(Effect.ALLOCATES);
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      collect(child, effects, callees);
    }
  }

  private void call(Node.Call call, Set<Effect> effects, Consumer<Node.Clause> callees) {
    Node.Clause callee = usage.callee(call);
    Variable called = Nodes.calledVariable(call);
    if (callee != null) {
      callees.accept(callee);
    } else if (called != null && called.isGlobal() && !ownGlobals.contains(called)) {
      effects.add(Effect.CALLS_IMPORT);
    } else {
      effects.add(call.operands().isEmpty() ? Effect.FORCES : Effect.CALLS_UNKNOWN);
    }
  }

  private void primitive(Node.Prim prim, Set<Effect> effects, Consumer<Node.Clause> callees) {
    PrimitiveProcedure primitive = prim.primitive();
    if (primitive.has(Trait.CHANGES_PAIRS)) {
      effects.add(primitive.is(Intrinsic.SET_CDR) ? Effect.SETS_CDR : Effect.SETS_CAR);
    } else if (primitive.effect() == Primitive.Effect.ALLOCATES) {
      effects.add(Effect.ALLOCATES);
    } else if (primitive.callsProcedures() && primitive.effect() != Primitive.Effect.DIVERGES) {
      effects.add(primitive.is(Intrinsic.FORCE) ? Effect.FORCES : Effect.OPAQUE);
      for (int i = 0; i < prim.operands().size(); i++) {
        if (primitive.onlyCalls(i, prim.operands().size())) {
          calledOperand(prim.operands().get(i), effects, callees);
        }
      }
    } else if (primitive.effect() == Primitive.Effect.WRITES
        && !primitive.library().startsWith("scheme")
        && !primitive.has(Trait.BUILDS_LIST)) {
      effects.add(Effect.OPAQUE);
    }
  }

  private void calledOperand(Node operand, Set<Effect> effects, Consumer<Node.Clause> callees) {
    Node known = operand instanceof Node.Ref ref ? usage.lambda(ref.variable()) : operand;
    if (known instanceof Node.Lambda lambda) {
      lambda.clauses().forEach(callees);
    } else if (!(known instanceof Node.PrimRef)) {
      effects.add(Effect.CALLS_UNKNOWN);
    }
  }
}
