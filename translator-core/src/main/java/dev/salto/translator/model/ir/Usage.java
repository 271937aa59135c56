package dev.salto.translator.model.ir;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node.Call;
import dev.salto.translator.model.ir.Node.Clause;
import dev.salto.translator.model.ir.Node.Lambda;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a module's trees use each variable, at one moment between passes. */
public final class Usage {
  private static final int MAX_SHALLOW_CALLS = 3;
  private static final int MAX_SHALLOW_NODES = 40;

  private static final Facts UNUSED = new Facts();

  private final Map<Variable, Facts> facts = new HashMap<>();

  private static final class Facts {
    @Nullable Lambda lambda;
    int uses;
    boolean assigned;
    boolean escapes;
  }

  private Usage() {}

  public static Usage of(List<IrUnit> units) {
    Usage usage = new Usage();
    for (IrUnit unit : units) {
      for (Variable variable : unit.linked()) {
        usage.note(variable).escapes = true;
      }
      for (Variable variable : unit.source().macroAssignable()) {
        usage.note(variable).assigned = true;
      }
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
    return about(variable).lambda;
  }

  /** The clause that a call is known to run. */
  public @Nullable Clause callee(Call call) {
    Lambda lambda = call.operator() instanceof Node.Ref ref ? lambda(ref.variable()) : null;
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
    return about(variable).uses;
  }

  public boolean isAssigned(Variable variable) {
    return about(variable).assigned;
  }

  /** Whether the variable is used other than to call its known procedure correctly. */
  public boolean escapes(@Nullable Variable variable) {
    return about(variable).escapes;
  }

  private Facts about(@Nullable Variable variable) {
    return facts.getOrDefault(variable, UNUSED);
  }

  private Facts note(Variable variable) {
    Facts known = facts.get(variable);
    if (known == null) {
      known = new Facts();
      facts.put(variable, known);
    }
    return known;
  }

  private void scan(Node node) {
    Variable variable = Nodes.usedVariable(node);
    int first = 0;
    if (variable != null) {
      Facts used = note(variable);
      used.uses++;
      used.assigned |= node instanceof Node.Assign;
      used.escapes |= !(node instanceof Node.Assign);
    } else if (node instanceof Call call && call.operator() instanceof Node.Ref ref) {
      Facts called = note(ref.variable());
      called.uses++;
      called.escapes |=
          called.lambda == null || called.lambda.clauseFor(call.operands().size()) == null;
      first = 1;
    } else if (node instanceof Node.Fix fix) {
      for (int i = 0; i < fix.variables().size(); i++) {
        note(fix.variables().get(i)).lambda = fix.lambdas().get(i);
      }
    }
    Node child;
    for (int i = first; (child = Children.at(node, i)) != null; i++) {
      scan(child);
    }
  }
}
