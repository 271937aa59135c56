package dev.salto.translator.eval;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Interrupts;
import dev.salto.runtime.Library;
import dev.salto.runtime.Stack;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.TopLevelForm;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.naming.Linkage;
import dev.salto.translator.support.Observations;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Runs core expressions and units, and holds the values of their global variables. */
public final class Evaluator {
  /** Taken now, since Scheme code may go on to run on a pooled thread. */
  final Observations observations = Observations.current();

  private final Map<Variable, Cell> globals = Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<Unit, Runnable> instances =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final @Nullable Evaluator base;
  private volatile boolean isStopping;

  public Evaluator() {
    this(null);
  }

  private Evaluator(@Nullable Evaluator base) {
    this.base = base;
  }

  /** An evaluator with instances of libraries of its own, which shares all other globals. */
  public Evaluator overlay() {
    return new Evaluator(this);
  }

  /** Ends an evaluation that was asked to {@link #stop}. Scheme handlers do not see it. */
  public static final class Stopped extends Error {
    private static final long serialVersionUID = 1L;

    Stopped() {
      super("the evaluation was stopped", null, false, false);
    }
  }

  /** The one value of an expression, evaluated beneath a barrier. */
  public Object evaluate(Expr expression) {
    TopLevelForm form = new TopLevelForm.Command(expression.span(), expression);
    return Calls.value(Stack.ENTRY, run(Stack.ENTRY, form));
  }

  /** Runs a form in tail position: the result may be any signal. */
  public Object run(int stack, TopLevelForm form) {
    return compile(List.of(form)).run(stack);
  }

  /** Code that runs the forms in order and gives the results of the last. */
  public Library.Body compile(List<? extends TopLevelForm> forms) {
    return compile(forms, new IdentityHashMap<>());
  }

  /** The same, where some references give way to a variable as soon as that has a value. */
  public Library.Body compile(List<? extends TopLevelForm> forms, Map<Expr, Variable> successors) {
    SlotLayout scope = new SlotLayout(null);
    Node body = new NodeCompiler(this, scope, successors).forms(forms);
    int localCount = scope.size();
    return stack -> Node.finish(stack, new Object[localCount], body);
  }

  /** Runs a unit's body, unless that has been done. Its imports must be instantiated already. */
  public void instantiate(Unit unit) {
    prepare(unit).run();
  }

  /** Compiles a unit, once, and gives what instantiates it. */
  public Runnable prepare(Unit unit) {
    return instances.computeIfAbsent(
        unit,
        key -> {
          for (TopLevelForm form : unit.body()) {
            if (form instanceof TopLevelForm.Definition definition) {
              definition.formals().variables().forEach(this::ownCell);
            }
          }
          return new Library(unit.displayName(), compile(unit.body()))::initialize;
        });
  }

  /**
   * Uses the compiled instance of a library in place of evaluating its body. This must come before
   * any code that refers to the library is compiled.
   */
  public void link(Unit library, Class<?> link) {
    instances.computeIfAbsent(
        library,
        key -> {
          Linkage linkage = Linkage.of(library);
          for (Variable variable : linkage.variables()) {
            globals.put(
                variable,
                new LinkedCell(link, linkage.name(variable), linkage.assignName(variable)));
          }
          MethodHandle initialize =
              LinkedCell.find(link, Linkage.INITIALIZE, MethodType.methodType(void.class));
          return () -> Handles.invoke(initialize);
        });
  }

  /** Once on, the next call of an evaluated procedure throws {@link Stopped}. For any thread. */
  public void stop(boolean on) {
    isStopping = on;
  }

  void stopIfAsked() {
    Interrupts.poll();
    if (base != null) {
      base.stopIfAsked();
    } else if (isStopping) {
      isStopping = false; // The after thunks of dynamic-wind still have to run.
      throw new Stopped();
    }
  }

  Cell cell(Variable global) {
    return base == null || globals.containsKey(global) ? ownCell(global) : base.cell(global);
  }

  private Cell ownCell(Variable global) {
    return globals.computeIfAbsent(global, key -> new Cell(key.name()).undeclared());
  }
}
