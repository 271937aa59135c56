package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.translator.middle.AnalysedModule;
import dev.salto.translator.middle.closure.Conventions;
import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.FinalCopies;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JMethod;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.javatree.ListLoops;
import dev.salto.translator.model.javatree.ReleaseVariables;
import dev.salto.translator.model.javatree.ReuseVariables;
import dev.salto.translator.model.javatree.Shorten;
import dev.salto.translator.model.javatree.Stmts;
import dev.salto.translator.model.javatree.Tidy;
import dev.salto.translator.model.naming.JavaNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Turns one routine into a method. Its collaborators each lower a few kinds of node. */
final class MethodLowering {
  private static final int LOCALS_PER_FRAME = 16;
  private static final int LONG_CHAIN_FRAMES = 64;

  final ModuleLayout module;
  final AnalysedModule analysis;
  final Routine routine;
  final UnitLayout unit;
  final Home home;
  final JVar stack = RuntimeApi.stack();

  /** What a call from this method takes off the stack budget. */
  final int frames;

  final Locals locals = new Locals(this);
  final Statements statements = new Statements(this);
  final Expressions expressions = new Expressions(this);
  final Conditions conditions = new Conditions(this);
  final Bindings bindings = new Bindings(this);
  final CallLowering calls = new CallLowering(this);
  final Loops loops = new Loops(this);

  final Silence silence = new Silence(this);
  final Enclosure enclosure;

  /** Whether what is lowered from here on may also end up in resumption code. */
  boolean mayBeCopied;

  MethodLowering(ModuleLayout module, Routine routine, Enclosure enclosure) {
    this.enclosure = enclosure;
    this.module = module;
    this.analysis = module.analysis;
    this.routine = routine;
    this.unit = module.unit(routine.function().unit());
    this.home = unit.home;
    module.records.buildingIn(home.name());
    int parameters =
        routine.clause().formals().variables().size() + routine.function().captured().size();
    this.frames = 1 + (parameters + localCount(routine.clause().body())) / LOCALS_PER_FRAME;
  }

  /** A static method, or one of a shared scope, which has {@code fields}. */
  JMethod namedMethod(Set<Modifier> modifiers, Map<Variable, JVar> fields) {
    fields.forEach(locals::bind);
    Block entry = new Block();
    List<JVar> parameters = parameters(entry);
    for (Variable captured : routine.function().captured()) {
      JVar parameter = locals.newVariable(captured, module.typeOf(captured));
      locals.bind(captured, parameter);
      parameters.add(parameter);
    }

    String name = unit.methodName(routine);
    List<JStmt> body = new ArrayList<>(prologue(parameters));
    body.addAll(body(entry, name, parameters));
    boolean takesStack = analysis.conventions().takesStack(routine);
    if (takesStack) {
      unit.explainStack();
    }
    List<JVar> all = takesStack ? Exprs.prepend(stack, parameters) : parameters;
    return JMethod.of(modifiers, module.resultType(routine), name, all, body).madeFrom(routine);
  }

  JMethod closureMethod(Map<Variable, JVar> captured, String name, boolean overrides) {
    captured.forEach(locals::bind);
    Block entry = new Block();
    List<JVar> own = parameters(entry);
    List<JVar> parameters = Exprs.prepend(stack, own);
    List<JStmt> body = new ArrayList<>();
    if (overrides && analysis.conventions().nests(routine) != null) {
      List<JExpr> again = Exprs.reads(Exprs.prepend(Objects.requireNonNull(enclosure.self()), own));
      body.add(StackGrowth.test(stack.read(), ClassName.OBJECT, again.toArray(JExpr[]::new)));
    }
    body.addAll(body(entry, FunctionNames.closure(routine.function()), own));
    JMethod method =
        overrides
            ? JMethod.overriding(ClassName.OBJECT, name, parameters, body)
            : JMethod.of(Set.of(Modifier.PRIVATE), ClassName.OBJECT, name, parameters, body);
    return method.madeFrom(routine);
  }

  /** Notes the Scheme form that an expression came from. */
  JExpr from(Node node, JExpr expression) {
    module.origins.putIfAbsent(expression, node.span());
    return expression;
  }

  TypeName javaTypeOf(Node node) {
    return module.javaType(typeOf(node));
  }

  Type typeOf(Node node) {
    return analysis.types().of(node);
  }

  private List<JVar> parameters(Block entry) {
    List<JVar> parameters = new ArrayList<>();
    for (Variable variable : routine.clause().formals().variables()) {
      TypeName type = module.javaType(analysis.types().of(variable));
      if (analysis.isBoxed(variable)) {
        JVar initial = new JVar(JavaNames.join("initial", JavaNames.inCode(variable.name())), type);
        parameters.add(initial);
        locals.declare(variable, initial.read(), entry);
      } else {
        parameters.add(locals.bind(variable, locals.newVariable(variable, type)));
      }
    }
    return parameters;
  }

  private List<JStmt> body(Block block, String name, List<JVar> parameters) {
    if (typeOf(routine.clause().body()).equals(Type.VOID)
        && analysis.conventions().signals(routine) == null
        && !analysis.result(routine).equals(Type.VOID)) {
      // The method must return an object, but once is enough.
      statements.lower(routine.clause().body(), Target.EFFECT, block);
      block.add(new JStmt.Return(RuntimeApi.unspecified()));
    } else {
      statements.lower(routine.clause().body(), Target.RETURN, block);
    }
    List<JStmt> body = Shorten.apply(ListLoops.apply(block.statements(), loops.walks()));
    body = ReuseVariables.apply(parameters, body, locals::isTemporary);
    body = ReleaseVariables.apply(parameters, body, loops.walks());
    if (Stmts.hasSite(body)) {
      body = unit.resumeClass().makeResumable(body, name, stack, routine, loops.walks());
    }
    return FinalCopies.apply(
        Tidy.apply(body),
        routine.function().kind() == Function.Kind.CLOSURE ? enclosure.self() : null);
  }

  private List<JStmt> prologue(List<JVar> parameters) {
    Conventions conventions = analysis.conventions();
    List<JStmt> prologue = new ArrayList<>();
    JVar self = enclosure.self();
    RoutineCalls.Invocation again =
        new RoutineCalls.Invocation(
            routine, self == null ? null : self.read(), Exprs.reads(parameters));
    if (conventions.bounces(routine) != null) {
      JExpr test = RuntimeApi.calls("mustBounce", TypeName.BOOLEAN, stack.read());
      prologue.add(new JStmt.Guard(test, module.routines.bounce(again, stack.read())));
    } else if (conventions.grows(routine) != null) {
      prologue.add(module.routines.depthTest(again, stack.read(), module.resultType(routine)));
    }
    if (conventions.endsLongChain(routine)) {
      prologue.add(new JStmt.Assign(stack.read(), RuntimeApi.deeper(stack, LONG_CHAIN_FRAMES)));
    }
    return prologue;
  }

  /** The most variables and pending operands that a frame holds at once. */
  private static int localCount(Node node) {
    if (node instanceof Node.Lambda) {
      return 0;
    }
    int count = 0;
    int deepest = 0;
    for (Node child; (child = Children.at(node, count)) != null; count++) {
      deepest = Math.max(deepest, localCount(child));
    }
    boolean pushes = node instanceof Node.Call || node instanceof Node.Prim;
    return deepest + (pushes ? count / 2 : Nodes.boundVariables(node).size());
  }
}
