package dev.salto.translator.middle.closure;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One lambda, or a unit's body, with the variables that it takes from around it. */
public final class Function {
  /** What a function becomes in Java. */
  public enum Kind {
    /** The code that instantiates a unit. */
    BODY,
    /** A top-level procedure: static methods. */
    GLOBAL,
    /**
     * A local procedure that is only ever called: static methods with extra parameters, or methods
     * of a {@link SharedScope}.
     */
    LIFTED,
    /** A procedure that is used as a value: an anonymous class. */
    CLOSURE
  }

  private final IrUnit unit;
  private final Kind kind;
  private final Node.Lambda lambda;
  private final @Nullable Variable variable;
  private final @Nullable Function parent;
  private Node.@Nullable Fix binder;
  private @Nullable SharedScope scope;
  private @Nullable Node consumer;
  private final List<Routine> routines = new ArrayList<>();
  private final Set<Variable> captured = new LinkedHashSet<>();

  Function(
      IrUnit unit,
      Kind kind,
      Node.Lambda lambda,
      @Nullable Variable variable,
      @Nullable Function parent) {
    this.unit = unit;
    this.kind = kind;
    this.lambda = lambda;
    this.variable = variable;
    this.parent = parent;
    lambda.clauses().forEach(clause -> routines.add(new Routine(this, clause)));
  }

  public IrUnit unit() {
    return unit;
  }

  public Kind kind() {
    return kind;
  }

  public Node.Lambda lambda() {
    return lambda;
  }

  /** The variable that always holds it, if there is one. */
  public @Nullable Variable variable() {
    return variable;
  }

  /** The function whose code contains it. */
  public @Nullable Function parent() {
    return parent;
  }

  /** Its Scheme name; empty if it has none. */
  public String name() {
    return variable == null ? lambda.name() : variable.name();
  }

  /** The name that the author wrote, which for a copy is its original's. */
  public String sourceName() {
    return lambda.name().isEmpty() ? name() : lambda.name();
  }

  /** One routine for each clause. */
  public List<Routine> routines() {
    return Collections.unmodifiableList(routines);
  }

  /** The routine that a call with {@code count} arguments runs. */
  public @Nullable Routine routineFor(int count) {
    Node.Clause clause = lambda.clauseFor(count);
    for (Routine routine : routines) {
      if (routine.clause() == clause) {
        return routine;
      }
    }
    return null;
  }

  /** The local variables of enclosing functions that it needs, in order of first use. */
  public List<Variable> captured() {
    return List.copyOf(captured);
  }

  /** The object whose methods it becomes, if it shares one with other local procedures. */
  public @Nullable SharedScope scope() {
    return scope;
  }

  /** The call that this closure is an operand of, unless that is known to store it. */
  public @Nullable Node consumer() {
    return consumer;
  }

  Node.@Nullable Fix binder() {
    return binder;
  }

  void bind(Node.Fix fix, @Nullable SharedScope shared) {
    binder = fix;
    scope = shared;
  }

  void passTo(@Nullable Node call) {
    consumer = call;
  }

  boolean capture(Variable free) {
    return captured.add(free);
  }
}
