package dev.salto.translator.middle.closure;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Closure conversion: decides what each lambda becomes and which variables it carries.
 *
 * <p>Closures are flat. Whoever creates a closure, or calls a lifted procedure, needs that
 * function's variables in turn, so needs spread until they reach the function that binds them.
 */
public final class Closures {
  private final Usage usage;
  private final List<Function> functions = new ArrayList<>();
  private final Map<Node.Lambda, Function> byLambda = new IdentityHashMap<>();
  private final Map<Variable, Function> byVariable = new HashMap<>();
  private final Map<Variable, Function> owners = new HashMap<>();
  private final Map<Function, Set<Function>> suppliers = new HashMap<>();
  private final Set<Variable> shared = new HashSet<>();

  private final Map<Node, SharedScope> scopes;
  private final Map<Node.Fix, List<Function>> creations = new IdentityHashMap<>();
  private final Set<Variable> late = new HashSet<>();

  public Closures(List<IrUnit> module, Usage usage) {
    this(module, usage, Map.of());
  }

  /** {@code scopes} holds, by identity, each lambda that is in one and each fix that makes one. */
  Closures(List<IrUnit> module, Usage usage, Map<Node, SharedScope> scopes) {
    this.usage = usage;
    this.scopes = new IdentityHashMap<>(scopes);
    for (IrUnit unit : module) {
      Node.Fix top = unit.top();
      for (int i = 0; i < top.variables().size(); i++) {
        declare(unit, Function.Kind.GLOBAL, top.lambdas().get(i), top.variables().get(i), null);
      }
    }
    for (IrUnit unit : module) {
      unit.top().lambdas().forEach(lambda -> enter(of(lambda)));
      Node.Lambda body =
          Node.lambda(unit.source().span(), "", Node.Origin.SOURCE, List.of(), unit.top().body());
      enter(declare(unit, Function.Kind.BODY, body, null, null));
    }
    creations.forEach(this::orderCreation);
  }

  /** Every function: each global followed by those inside it, then the unit's body. */
  public List<Function> functions() {
    return Collections.unmodifiableList(functions);
  }

  public Function of(Node.Lambda lambda) {
    return Objects.requireNonNull(byLambda.get(lambda));
  }

  /** The function that a variable always holds. */
  public @Nullable Function heldBy(@Nullable Variable variable) {
    return byVariable.get(variable);
  }

  /** The static method that a call runs, if that is known. */
  public @Nullable Routine staticCallee(Node.Call call) {
    Function function = heldBy(Nodes.calledVariable(call));
    return function == null || function.kind() == Function.Kind.CLOSURE
        ? null
        : function.routineFor(call.operands().size());
  }

  /** The shared scope that a fix creates before its closures. */
  public @Nullable SharedScope scopeOf(Node.Fix fix) {
    return scopes.get(fix);
  }

  /** The closures of a fix, each after those that it refers to, unless they are {@link #isLate}. */
  public List<Function> createdBy(Node.Fix fix) {
    return creations.getOrDefault(fix, List.of());
  }

  /** Whether the variable holds a closure that is needed before it exists, and so has a box. */
  public boolean isLate(Variable variable) {
    return late.contains(variable);
  }

  private void orderCreation(Node.Fix fix, List<Function> order) {
    Set<Variable> own =
        fix.variables().stream()
            .filter(usage::escapes)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    SharedScope scope = scopes.get(fix);
    if (scope != null) {
      scope.fields().stream().filter(own::contains).forEach(late::add);
    }
    Map<Variable, Boolean> created = new HashMap<>();
    own.forEach(variable -> create(variable, own, created, order));
    own.stream()
        .filter(late::contains)
        .forEach(variable -> Objects.requireNonNull(heldBy(variable)).capture(variable));
  }

  private void create(
      Variable variable, Set<Variable> own, Map<Variable, Boolean> created, List<Function> order) {
    Boolean state = created.putIfAbsent(variable, false);
    if (state == null) {
      Function closure = Objects.requireNonNull(heldBy(variable));
      closure.captured().stream()
          .filter(own::contains)
          .forEach(other -> create(other, own, created, order));
      created.put(variable, true);
      order.add(closure);
    } else if (!state) {
      late.add(variable);
    }
  }

  /** The function that binds a local variable. */
  public Function owner(Variable variable) {
    return Objects.requireNonNull(owners.get(variable), variable.name());
  }

  /** Whether a function other than its owner uses the variable. */
  public boolean isShared(Variable variable) {
    return shared.contains(variable);
  }

  private Function declare(
      IrUnit unit,
      Function.Kind kind,
      Node.Lambda lambda,
      @Nullable Variable variable,
      @Nullable Function parent) {
    Function function = new Function(unit, kind, lambda, variable, parent);
    byLambda.put(lambda, function);
    if (variable != null) {
      byVariable.put(variable, function);
    }
    if (kind == Function.Kind.CLOSURE && parent != null) {
      supply(parent, function);
    }
    return function;
  }

  private void enter(Function function) {
    functions.add(function);
    Nodes.boundVariables(function.lambda()).forEach(variable -> owners.put(variable, function));
    function.lambda().clauses().forEach(clause -> scan(clause.body(), function));
  }

  private void scan(Node node, Function function) {
    if (node instanceof Node.Lambda lambda) {
      Function known = byLambda.get(lambda);
      enter(
          known != null
              ? known
              : declare(function.unit(), Function.Kind.CLOSURE, lambda, null, function));
      return;
    }
    List<Variable> bound = Nodes.boundVariables(node);
    for (int i = 0; i < bound.size(); i++) {
      owners.put(bound.get(i), function);
    }
    if (node instanceof Node.Fix fix) {
      for (int i = 0; i < fix.variables().size(); i++) {
        Variable variable = fix.variables().get(i);
        Function.Kind kind = usage.escapes(variable) ? Function.Kind.CLOSURE : Function.Kind.LIFTED;
        Node.Lambda lambda = fix.lambdas().get(i);
        declare(function.unit(), kind, lambda, variable, function).bind(fix, scopes.get(lambda));
      }
      creations.put(fix, new ArrayList<>());
      SharedScope scope = scopes.get(fix);
      if (scope != null) {
        scope.setOwner(function);
        owners.put(scope.instance(), function);
      }
    }
    Variable used = Nodes.usedVariable(node);
    if (used != null && !used.isGlobal()) {
      Function held = byVariable.get(used);
      if (held != null && held.kind() == Function.Kind.LIFTED) {
        supply(function, held);
        SharedScope scope = held.scope();
        if (scope != null) {
          need(function, scope.instance());
        }
      } else {
        need(function, used);
      }
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      scan(child, function);
      if (child instanceof Node.Lambda lambda
          && (node instanceof Node.Call
              || (node instanceof Node.Prim prim
                  && prim.primitive().onlyCalls(i, prim.operands().size())))) {
        of(lambda).passTo(node);
      }
    }
    if (Nodes.isPrim(node, Intrinsic.GUARD)
        && Children.at(node, 1) instanceof Node.Lambda selector) {
      // Its results are the clauses, which the guard only calls.
      for (Node clause : Nodes.tails(selector.clauses().get(0).body())) {
        if (clause instanceof Node.Lambda thunk) {
          of(thunk).passTo(node);
        }
      }
    }
  }

  /** Notes that {@code supplier} must hand {@code function} its variables. */
  private void supply(Function supplier, Function function) {
    if (suppliers.computeIfAbsent(function, key -> new LinkedHashSet<>()).add(supplier)) {
      function.captured().forEach(variable -> need(supplier, variable));
    }
  }

  private void need(Function function, Variable variable) {
    SharedScope scope = function.scope();
    if (owner(variable) == function
        || variable == function.variable()
        || (scope != null && variable == scope.instance())) {
      return;
    }
    shared.add(variable);
    if (scope != null && !scope.encloses(owner(variable))) {
      if (scope.addField(variable)) {
        need(scope.owner(), variable);
      }
    } else if (function.capture(variable)) {
      for (Function supplier : suppliers.getOrDefault(function, Set.of())) {
        need(supplier, variable);
      }
    }
  }
}
