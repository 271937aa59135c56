package dev.salto.translator.eval;

import dev.salto.runtime.Calls;
import dev.salto.runtime.RecordType;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.data.Equality;
import dev.salto.translator.eval.SlotLayout.Access;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.TopLevelForm;
import dev.salto.translator.model.core.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Compiles the expressions of one procedure, or one top-level form, to nodes. */
final class NodeCompiler {
  private static final Node UNSPECIFIED = Leaf.constant(Special.UNSPECIFIED);

  private final Evaluator evaluator;
  private final SlotLayout scope;
  private final Bindings bindings;
  private final Map<Expr, Variable> successors;

  NodeCompiler(Evaluator evaluator, SlotLayout scope, Map<Expr, Variable> successors) {
    this.successors = successors;
    this.evaluator = evaluator;
    this.scope = scope;
    this.bindings = new Bindings(scope, this::compile, this::operand);
  }

  /** Runs the forms in order, and gives the results of the last. */
  Node forms(List<? extends TopLevelForm> forms) {
    return forms.isEmpty() ? UNSPECIFIED : sequence(forms.stream().map(this::form).toList());
  }

  private Node form(TopLevelForm form) {
    if (!(form instanceof TopLevelForm.Definition definition)) {
      return operand(((TopLevelForm.Command) form).expression());
    }
    List<Cell> cells =
        definition.formals().variables().stream().map(evaluator::cell).map(Cell::declared).toList();
    Bindings.Receiver initializer =
        (locals, values) -> {
          for (int i = 0; i < values.length; i++) {
            cells.get(i).initialize(values[i]);
          }
        };
    return Bindings.receive(
        definition.formals(), operand(definition.init()), initializer, UNSPECIFIED);
  }

  private Node compile(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      return Leaf.constant(constant.value());
    } else if (expr instanceof Expr.Reference reference) {
      return untilReplaced(expr, reference(reference.variable()));
    } else if (expr instanceof Expr.PrimitiveReference reference) {
      noteUnless(Repeatability.ofValue(reference.primitive()));
      return untilReplaced(
          expr, Leaf.constant(Calls.shared(PrimitiveValue.of(reference.primitive()))));
    } else if (expr instanceof Expr.Assignment assignment) {
      return assignment(assignment);
    } else if (expr instanceof Expr.If choice) {
      return conditional(choice);
    } else if (expr instanceof Expr.Or or) {
      return disjunction(or);
    } else if (expr instanceof Expr.Case selection) {
      return selection(selection);
    } else if (expr instanceof Expr.Sequence sequence) {
      int last = sequence.expressions().size() - 1;
      List<Node> nodes = operands(sequence.expressions().subList(0, last));
      nodes.add(compile(sequence.expressions().get(last)));
      return sequence(nodes);
    } else if (expr instanceof Expr.Lambda lambda) {
      return lambda(lambda);
    } else if (expr instanceof Expr.Call call) {
      return call(call);
    } else if (expr instanceof Expr.Let let) {
      return bindings.let(let);
    } else if (expr instanceof Expr.Letrec letrec) {
      return bindings.letrec(letrec);
    } else if (expr instanceof Expr.NewRecordType type) {
      String name = type.shape().name();
      String[] fields = type.shape().fields().toArray(new String[0]);
      return new Combination(List.of(), (stack, none) -> new RecordType(name, fields));
    }
    Expr.RecordOperation operation = (Expr.RecordOperation) expr;
    Node type = reference(operation.shape().typeVariable());
    return new Combination(
        prepend(type, operation.operands()), EvaluatedRecord.operation(operation));
  }

  private Node operand(Expr expr) {
    int firstSlot = scope.size();
    Node node = compile(expr);
    return scope.size() == firstSlot ? node : new Operand(node, firstSlot, scope.size());
  }

  private List<Node> operands(List<Expr> expressions) {
    List<Node> nodes = new ArrayList<>();
    for (Expr expression : expressions) {
      nodes.add(operand(expression));
    }
    return nodes;
  }

  private List<Node> prepend(Node first, List<Expr> others) {
    List<Node> nodes = operands(others);
    nodes.add(0, first);
    return nodes;
  }

  private Node reference(Variable variable) {
    if (!variable.isGlobal()) {
      return scope.find(variable);
    }
    Cell cell = evaluator.cell(variable);
    return new Leaf() {
      @Override
      Object value(int stack, Object[] locals) {
        return cell.get();
      }
    };
  }

  private Node untilReplaced(Expr reference, Node original) {
    Variable successor = successors.get(reference);
    if (successor == null) {
      return original;
    }
    Cell cell = evaluator.cell(successor);
    return new Leaf() {
      @Override
      Object value(int stack, Object[] locals) {
        return cell.isInitialized() ? cell.get() : original.value(stack, locals);
      }
    };
  }

  private Node assignment(Expr.Assignment assignment) {
    Function<Object[], Cell> target = cellOf(assignment.variable());
    return Await.oneValue(
        operand(assignment.value()),
        (stack, locals, value) -> {
          target.apply(locals).assign(value);
          return Special.UNSPECIFIED;
        });
  }

  private Function<Object[], Cell> cellOf(Variable variable) {
    if (variable.isGlobal()) {
      Cell cell = evaluator.cell(variable);
      return locals -> cell;
    }
    Access access = scope.find(variable);
    access.slot.needsCell = true;
    return locals -> (Cell) access.contents(locals);
  }

  private Node conditional(Expr.If choice) {
    Node test = operand(choice.test());
    Node then = compile(choice.then());
    Node otherwise = compile(choice.otherwise());
    return Await.oneValue(test, (stack, locals, value) -> Calls.isTrue(value) ? then : otherwise);
  }

  private Node disjunction(Expr.Or or) {
    Node first = operand(or.first());
    Node second = compile(or.second());
    return Await.oneValue(first, (stack, locals, value) -> Calls.isTrue(value) ? value : second);
  }

  private Node selection(Expr.Case selection) {
    List<Object> data = new ArrayList<>();
    List<Node> targets = new ArrayList<>();
    for (Expr.CaseClause clause : selection.clauses()) {
      Node body = compile(clause.body());
      for (Object datum : clause.data()) {
        data.add(datum);
        targets.add(body);
      }
    }
    Node otherwise = compile(selection.otherwise());
    return Await.oneValue(
        operand(selection.key()),
        (stack, locals, key) -> {
          for (int i = 0; i < data.size(); i++) {
            if (Equality.eqv(key, data.get(i))) {
              return targets.get(i);
            }
          }
          return otherwise;
        });
  }

  private static Node sequence(List<Node> nodes) {
    Node chain = nodes.get(nodes.size() - 1);
    for (int i = nodes.size() - 2; i >= 0; i--) {
      Node next = chain;
      chain = Await.anyValues(nodes.get(i), (stack, locals, dropped) -> next);
    }
    return chain;
  }

  private Node call(Expr.Call call) {
    if (call.operator() instanceof Expr.PrimitiveReference operator
        && !operator.primitive().callsProcedures()) {
      noteUnless(Repeatability.ofCall(operator.primitive(), call.operands().size()));
      return new Combination(operands(call.operands()), primitiveCall(operator));
    }
    return new Combination(prepend(operand(call.operator()), call.operands()), Combination::call);
  }

  private void noteUnless(boolean isRepeatable) {
    if (!isRepeatable) {
      evaluator.observations.unrepeatable();
    }
  }

  private Combination.Operation primitiveCall(Expr.PrimitiveReference operator) {
    PrimitiveValue primitive = PrimitiveValue.of(operator.primitive());
    Variable successor = successors.get(operator);
    if (successor == null) {
      return primitive::apply;
    }
    Cell cell = evaluator.cell(successor);
    return (stack, values) ->
        cell.isInitialized()
            ? Calls.tail(stack, cell.get()).apply(stack - Node.STACK_COST, values)
            : primitive.apply(stack, values);
  }

  private Node lambda(Expr.Lambda lambda) {
    SlotLayout inner = new SlotLayout(scope);
    NodeCompiler compiler = new NodeCompiler(evaluator, inner, successors);
    Closure.Clause[] clauses = new Closure.Clause[lambda.clauses().size()];
    for (int i = 0; i < clauses.length; i++) {
      clauses[i] = compiler.clause(lambda.clauses().get(i));
    }
    String name = lambda.name().isEmpty() ? "lambda" : lambda.name();
    Closure.Code code = new Closure.Code(name, clauses, inner.size(), evaluator);
    Access[] sources = inner.captured();
    return new Leaf() {
      @Override
      Object value(int stack, Object[] locals) {
        Object[] captured = new Object[sources.length];
        for (int i = 0; i < sources.length; i++) {
          captured[i] = sources[i].contents(locals);
        }
        return new Closure(code, captured);
      }
    };
  }

  private Closure.Clause clause(Expr.LambdaClause clause) {
    SlotLayout.Slot[] parameters = bindings.declare(clause.formals());
    return new Closure.Clause(parameters, clause.formals().rest() != null, compile(clause.body()));
  }
}
