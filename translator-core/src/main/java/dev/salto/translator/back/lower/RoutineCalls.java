package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Trampoline;
import dev.salto.translator.back.resume.HandOver;
import dev.salto.translator.middle.closure.Conventions;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.model.core.Formals;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways to call a routine that is a method: at once, by way of the trampoline, or from outside.
 */
record RoutineCalls(ModuleLayout module) {
  private static final int MAX_PASSED_ARGUMENTS = 16;

  /**
   * One call.
   *
   * @param receiver the shared scope, if the routine is in one
   * @param arguments one for each parameter but the stack budget, each of the parameter's type
   */
  record Invocation(Routine routine, @Nullable JExpr receiver, List<JExpr> arguments) {}

  /** The call with these operands, any surplus in a list, and then the captured variables. */
  Invocation of(
      Routine routine, @Nullable JExpr receiver, List<JExpr> operands, List<JExpr> captured) {
    Formals formals = routine.clause().formals();
    int required = formals.required().size();
    List<JExpr> arguments = new ArrayList<>();
    for (int i = 0; i < required; i++) {
      arguments.add(
          Exprs.assignable(
              operands.get(i),
              module.javaType(module.analysis.types().of(formals.required().get(i)))));
    }
    if (formals.rest() != null) {
      arguments.add(PrimitiveCalls.list(operands.subList(required, operands.size())));
    }
    arguments.addAll(captured);
    return new Invocation(routine, receiver, arguments);
  }

  JExpr direct(Invocation call, JExpr stack) {
    Routine routine = call.routine();
    module.records.noteCall(routine);
    List<JExpr> all =
        module.analysis.conventions().takesStack(routine)
            ? Exprs.prepend(stack, call.arguments())
            : call.arguments();
    TypeName result = module.resultType(routine);
    return call.receiver() == null
        ? new JExpr.StaticCall(owner(routine), name(routine), all, result)
        : new JExpr.MethodCall(call.receiver(), name(routine), all, result);
  }

  JExpr handOver(Invocation call, JExpr stack) {
    return HandOver.of(
        stack,
        call.arguments(),
        (budget, taken) -> direct(new Invocation(call.routine(), call.receiver(), taken), budget));
  }

  JExpr bounce(Invocation call, JExpr stack) {
    if (module.analysis.conventions().walks(call.routine())) {
      return handOver(call, stack);
    }
    return Exprs.call(
        Trampoline.class,
        "bounce",
        ClassName.OBJECT,
        Exprs.prepend(stack, later(call)).toArray(JExpr[]::new));
  }

  JStmt depthTest(Invocation call, JExpr stack, TypeName result) {
    return StackGrowth.test(stack, result, later(call).toArray(JExpr[]::new));
  }

  /** The body of a method that stands for a global routine: of its value, or of a Link class. */
  List<JStmt> enter(Invocation call, JExpr stack) {
    Conventions conventions = module.analysis.conventions();
    if (conventions.walks(call.routine())) {
      return RuntimeApi.returning(bounce(call, stack));
    }
    JExpr operation = module.records.inline(call.routine(), call.arguments());
    List<JStmt> body = RuntimeApi.returning(operation == null ? direct(call, stack) : operation);
    if (conventions.nests(call.routine()) == null) {
      return body;
    }
    return Exprs.prepend(depthTest(call, stack, ClassName.OBJECT), body);
  }

  /** The method and the arguments with which the runtime can make the call. */
  private List<JExpr> later(Invocation call) {
    Routine routine = call.routine();
    module.resultType(routine); // A method reference names it too, so it must be accessible.
    if (call.arguments().size() <= MAX_PASSED_ARGUMENTS) {
      List<JExpr> boxable = call.arguments().stream().map(Exprs::expanded).toList();
      return Exprs.prepend(
          new JExpr.MethodRef(owner(routine), call.receiver(), name(routine)), boxable);
    }
    JVar budget = new JVar("budget", TypeName.INT);
    JVar saved = new JVar("saved", RuntimeApi.OBJECT_ARRAY);
    List<JExpr> elements = new ArrayList<>();
    for (Variable parameter : routine.clause().formals().variables()) {
      elements.add(
          Exprs.cast(
              new JExpr.Element(saved.read(), elements.size()),
              module.javaType(module.analysis.types().of(parameter))));
    }
    for (Variable captured : routine.function().captured()) {
      elements.add(
          Exprs.cast(new JExpr.Element(saved.read(), elements.size()), module.typeOf(captured)));
    }
    JExpr again = direct(new Invocation(routine, call.receiver(), elements), budget.read());
    return List.of(
        new JExpr.Lambda(List.of(budget, saved), again),
        new JExpr.NewArray(call.arguments().stream().map(Exprs::expanded).toList()));
  }

  private ClassName owner(Routine routine) {
    return module.unit(routine.function().unit()).home.name();
  }

  private String name(Routine routine) {
    return module.unit(routine.function().unit()).methodName(routine);
  }
}
