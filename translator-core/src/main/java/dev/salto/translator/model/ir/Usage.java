package dev.salto.translator.model.ir;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node.Call;
import dev.salto.translator.model.ir.Node.Clause;
import dev.salto.translator.model.ir.Node.Lambda;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a module's trees use each variable, at one moment between passes. */
public final class Usage {
  private static final int MAX_SHALLOW_CALLS = 3;
  private static final int MAX_SHALLOW_NODES = 40;

  private final Map<Variable, Lambda> lambdas = new HashMap<>();
  private final Map<Variable, Integer> uses = new HashMap<>();
  private final Set<Variable> assigned = new HashSet<>();
  private final Set<Variable> escaping = new HashSet<>();

  private Usage() {}

  public static Usage of(List<IrUnit> units) {
    Usage usage = new Usage();
    for (IrUnit unit : units) {
      usage.escaping.addAll(unit.linked());
      usage.assigned.addAll(unit.source().macroAssignable());
      unit.constants().forEach(constant -> usage.scan(constant.init()));
      usage.scan(unit.top());
    }
    return usage;
  }

  public static Usage of(Node tree) {
    Usage usage = new Usage();
    usage.scan(tree);
    return usage;
  }

  /** The procedure that a {@link Node.Fix} binds the variable to. */
  public @Nullable Lambda lambda(Variable variable) {
    return lambdas.get(variable);
  }

  /** The clause that a call is known to run. */
  public @Nullable Clause callee(Call call) {
    Lambda lambda = call.operator() instanceof Node.Ref ref ? lambdas.get(ref.variable()) : null;
    return lambda == null ? null : lambda.clauseFor(call.operands().size());
  }

  /** The operation on a global record type that the node calls, with its operands in order. */
  public Node.@Nullable RecordOp recordOperation(Node node) {
    Clause callee = node instanceof Call call ? callee(call) : null;
    return callee == null ? null : Nodes.recordOperation(callee);
  }

  /**
   * Whether the node calls a procedure that is unknown, or whose calls go on beyond a few known
   * ones.
   */
  public boolean callsOnwards(Node node) {
    return callsOnwards(node, MAX_SHALLOW_CALLS);
  }

  private boolean callsOnwards(Node node, int depth) {
    Clause callee = node instanceof Call call && depth > 0 ? callee(call) : null;
    if (callee == null) {
      return Nodes.isProcedureCall(node);
    }
    int further = Nodes.exceeds(callee.body(), MAX_SHALLOW_NODES) ? 0 : depth - 1;
    return Nodes.anyHere(callee.body(), inner -> callsOnwards(inner, further));
  }

  /** How many nodes read or assign the variable. */
  public int uses(Variable variable) {
    return uses.getOrDefault(variable, 0);
  }

  public boolean isAssigned(Variable variable) {
    return assigned.contains(variable);
  }

  /** Whether the variable is used other than to call its known procedure correctly. */
  public boolean escapes(@Nullable Variable variable) {
    return escaping.contains(variable);
  }

  private void scan(Node node) {
    if (node instanceof Node.Fix fix) {
      for (int i = 0; i < fix.variables().size(); i++) {
        lambdas.put(fix.variables().get(i), fix.lambdas().get(i));
      }
    }
    if (node instanceof Call call && callee(call) != null) {
      uses.merge(((Node.Ref) call.operator()).variable(), 1, Integer::sum);
      call.operands().forEach(this::scan);
      return;
    }
    Variable variable = Nodes.usedVariable(node);
    if (variable != null) {
      uses.merge(variable, 1, Integer::sum);
      (node instanceof Node.Assign ? assigned : escaping).add(variable);
    }
    List<Node> children = Nodes.children(node);
    for (int i = 0; i < children.size(); i++) {
      scan(children.get(i));
    }
  }
}
