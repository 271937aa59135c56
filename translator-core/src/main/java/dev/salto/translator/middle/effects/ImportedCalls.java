package dev.salto.translator.middle.effects;

import dev.salto.translator.model.core.CoreScan;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.naming.Linkage;
import dev.salto.translator.model.naming.ShippedClasses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides how each call of another module's procedure is made.
 *
 * <p>A shipped library also offers each procedure <em>settled</em>: it finishes the call and gives
 * one value, like a primitive. Both forms go by the same simple name, so a unit uses the settled
 * one only if that suits all its calls of the procedure.
 */
public final class ImportedCalls {
  private enum Position {
    TAIL,
    ONE_VALUE,
    ANY_VALUES
  }

  private record Facts(
      boolean oneValue, boolean callsBack, boolean needsTailCall, boolean forces) {}

  private record Arity(Variable procedure, int count) {}

  private final Map<Variable, List<Integer>> directCounts = new HashMap<>();
  private final Set<Variable> shipped = new HashSet<>();
  private final List<Unit> shippedLibraries = new ArrayList<>();
  private final Map<Arity, Facts> facts = new HashMap<>();
  private final Set<Node> settled = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable ShippedProcedures procedures;

  public ImportedCalls(List<Unit> units, List<IrUnit> module, Predicate<IrUnit> resumable) {
    units.stream().filter(Unit::precompiled).forEach(this::addLibrary);
    for (IrUnit unit : shipped.isEmpty() ? List.<IrUnit>of() : module) {
      Map<Variable, List<Node>> calls = new HashMap<>();
      Set<Variable> unsuited = new HashSet<>();
      boolean resumes = resumable.test(unit);
      scan(
          unit.top(),
          Position.TAIL,
          (call, position) -> {
            Variable callee = ((Node.Ref) call.operator()).variable();
            calls.computeIfAbsent(callee, key -> new ArrayList<>()).add(call);
            if (!suits(
                facts.computeIfAbsent(new Arity(callee, call.operands().size()), this::study),
                position,
                resumes)) {
              unsuited.add(callee);
            }
          });
      calls.keySet().removeAll(unsuited);
      calls.values().forEach(settled::addAll);
    }
  }

  private void addLibrary(Unit library) {
    Linkage linkage = Linkage.of(library);
    Set<Variable> assigned = CoreScan.assignedBy(library);
    // An assigned variable must be looked up before the operands run.
    linkage.variables().stream()
        .filter(each -> !assigned.contains(each))
        .forEach(each -> directCounts.put(each, linkage.directCounts(each)));
    if (ShippedClasses.holds(library.linkClass())) {
      shippedLibraries.add(library);
      shipped.addAll(linkage.variables());
    }
  }

  /** Whether the node calls a method of a Link class, which tests the depth itself. */
  public boolean isDirect(Node node) {
    return node instanceof Node.Call call
        && directCounts
            .getOrDefault(Nodes.calledVariable(call), List.of())
            .contains(call.operands().size());
  }

  /** Whether the node calls a shipped procedure that may force a promise. */
  public boolean forces(Node node) {
    Variable callee = Nodes.calledVariable(node);
    Facts known =
        callee == null ? null : facts.get(new Arity(callee, ((Node.Call) node).operands().size()));
    return known != null && known.forces();
  }

  public boolean isSettled(Node call) {
    return settled.contains(call);
  }

  private static boolean suits(Facts facts, Position position, boolean resumable) {
    if (resumable && facts.callsBack()) {
      return false;
    }
    return switch (position) {
      case ONE_VALUE -> true;
      case ANY_VALUES -> facts.oneValue();
      // A settled call would be a barrier to captures, and would keep the caller's frame.
      case TAIL -> facts.oneValue() && !facts.needsTailCall() && !facts.forces();
    };
  }

  private Facts study(Arity arity) {
    if (procedures == null) {
      procedures = new ShippedProcedures(shippedLibraries);
    }
    Expr.LambdaClause clause = procedures.clause(arity.procedure(), arity.count());
    return clause == null
        ? new Facts(false, true, true, false)
        : new Facts(
            procedures.givesOneValue(clause),
            procedures.callsBack(clause),
            procedures.callsArgument(clause, arity.count()) || procedures.callsThunks(clause),
            procedures.forces(clause));
  }

  private void scan(Node node, Position position, BiConsumer<Node.Call, Position> visitor) {
    if (isDirect(node) && shipped.contains(Nodes.calledVariable(node))) {
      visitor.accept((Node.Call) node, position);
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      Position inner = Position.ONE_VALUE;
      if (node instanceof Node.Lambda) {
        inner = Position.TAIL;
      } else if (Nodes.isTailChild(node, i) || node instanceof Node.Once) {
        inner = position;
      } else if (node instanceof Node.Seq || node instanceof Node.LetValues) {
        inner = Position.ANY_VALUES;
      }
      scan(child, inner, visitor);
    }
  }
}
