package dev.salto.translator.middle.optimize;

import dev.salto.runtime.internal.numeric.Tower;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Formals;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import dev.salto.translator.model.primitive.Primitives;
import dev.salto.translator.model.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Converts core expressions to the intermediate tree, and finds the calls of primitives. */
final class ConvertCore {
  private final Set<Variable> assigned;
  private final Map<Variable, Variable> hoisted = new HashMap<>();

  /** A converter for a module whose {@code set!} forms assign {@code assigned}. */
  ConvertCore(Set<Variable> assigned) {
    this.assigned = assigned;
  }

  Binding binding(Span span, @Nullable Formals formals, Expr init) {
    boolean procedure =
        init instanceof Expr.Lambda
            && formals != null
            && formals.isSingle()
            && !assigned.contains(formals.required().get(0));
    return new Binding(span, formals, convert(init), procedure);
  }

  /** Puts globals in the place of local variables, in everything converted from now on. */
  Formals makeGlobal(Formals locals) {
    for (Variable local : locals.variables()) {
      hoisted.put(local, new Variable(local.name(), local.span(), true));
      if (assigned.contains(local)) {
        assigned.add(current(local));
      }
    }
    Variable rest = locals.rest();
    return new Formals(
        locals.required().stream().map(this::current).toList(),
        rest == null ? null : current(rest));
  }

  private Variable current(Variable variable) {
    return hoisted.getOrDefault(variable, variable);
  }

  private Node convert(Expr expr) {
    Span span = expr.span();
    if (expr instanceof Expr.Reference reference) {
      return new Node.Ref(span, current(reference.variable()));
    } else if (expr instanceof Expr.Call call) {
      return call(span, convert(call.operator()), convertAll(call.operands()));
    } else if (expr instanceof Expr.PrimitiveReference reference) {
      return new Node.PrimRef(span, reference.primitive());
    } else if (expr instanceof Expr.Constant constant) {
      return new Node.Const(span, constant.value());
    } else if (expr instanceof Expr.If branch) {
      return new Node.If(
          span, convert(branch.test()), convert(branch.then()), convert(branch.otherwise()));
    } else if (expr instanceof Expr.Assignment assignment) {
      return new Node.Assign(span, current(assignment.variable()), convert(assignment.value()));
    } else if (expr instanceof Expr.Or or) {
      return new Node.Or(span, convert(or.first()), convert(or.second()));
    } else if (expr instanceof Expr.Case choice) {
      return choice(choice);
    } else if (expr instanceof Expr.Sequence sequence) {
      return Node.seq(span, convertAll(sequence.expressions()));
    } else if (expr instanceof Expr.Lambda lambda) {
      List<Node.Clause> clauses =
          lambda.clauses().stream()
              .map(each -> new Node.Clause(each.span(), each.formals(), convert(each.body())))
              .toList();
      return new Node.Lambda(span, lambda.name(), Node.Origin.SOURCE, clauses);
    } else if (expr instanceof Expr.Let let) {
      return let(bindings(let.bindings()), let.sequential(), convert(let.body()));
    } else if (expr instanceof Expr.Letrec letrec) {
      return FixLetrec.apply(
          span, bindings(letrec.bindings()), letrec.sequential(), convert(letrec.body()));
    } else if (expr instanceof Expr.NewRecordType type) {
      return new Node.NewRecordType(span, type.shape());
    }
    return recordOperation((Expr.RecordOperation) expr);
  }

  private List<Node> convertAll(List<Expr> expressions) {
    List<Node> nodes = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      nodes.add(convert(expression));
    }
    return nodes;
  }

  private List<Binding> bindings(List<Expr.Binding> bindings) {
    return bindings.stream()
        .map(each -> binding(each.span(), each.formals(), each.init()))
        .toList();
  }

  private Node let(List<Binding> bindings, boolean sequential, Node body) {
    return sequential ? inTurn(bindings, body) : together(bindings, body, assigned::contains);
  }

  /**
   * Binds variables only after all the inits have run. That shows when a later init is re-entered,
   * which must not see an assignment, so an assigned variable gets its value through a twin.
   */
  static Node together(List<Binding> bindings, Node body, Predicate<Variable> isAssigned) {
    List<Binding> steps = new ArrayList<>(bindings);
    boolean reentrant = false;
    for (int i = bindings.size() - 1; i >= 0; i--) {
      Binding binding = bindings.get(i);
      Formals formals = binding.formals();
      if (reentrant && formals != null && formals.variables().stream().anyMatch(isAssigned)) {
        Formals twins = Copier.twins(formals);
        steps.set(i, new Binding(binding.span(), twins, binding.init(), false));
        for (int j = 0; j < twins.variables().size(); j++) {
          Node twin = new Node.Ref(binding.span(), twins.variables().get(j));
          steps.add(
              new Binding(binding.span(), Formals.of(formals.variables().get(j)), twin, false));
        }
      }
      reentrant = reentrant || (i > 0 && Nodes.callsProcedures(binding.init()));
    }
    return inTurn(steps, body);
  }

  static Node together(
      List<Variable> variables, List<Node> inits, Node body, Predicate<Variable> isAssigned) {
    List<Binding> bindings = new ArrayList<>();
    for (Variable variable : variables) {
      Node init = inits.get(bindings.size());
      bindings.add(new Binding(init.span(), Formals.of(variable), init, false));
    }
    return together(bindings, body, isAssigned);
  }

  private static Node inTurn(List<Binding> bindings, Node body) {
    Node result = body;
    for (int i = bindings.size() - 1; i >= 0; i--) {
      Binding binding = bindings.get(i);
      Formals formals = binding.formals();
      result =
          binding.procedure() || formals == null
              ? FixLetrec.fix(binding.span(), List.of(binding), result)
              : FixLetrec.bind(binding.span(), formals, binding.init(), result);
    }
    return result;
  }

  static Node call(Span span, Node operator, List<Node> operands) {
    if (operator instanceof Node.PrimRef reference) {
      PrimitiveProcedure primitive = reference.primitive();
      Long power = primitive.is(Intrinsic.EXPT) ? smallPower(operands) : null;
      if (power != null) {
        return new Node.Const(span, power);
      } else if (primitive.general(operands.size()).isPresent()) {
        return new Node.Prim(span, Primitives.serving(primitive, operands.size()), operands);
      }
    }
    if (operator instanceof Node.Lambda lambda && lambda.isPlain()) {
      Node.Clause clause = lambda.clauses().get(0);
      if (clause.formals().accepts(operands.size())) {
        Usage usage = operands.size() > 1 ? Usage.of(clause.body()) : Usage.of(List.of());
        return together(clause.formals().required(), operands, clause.body(), usage::isAssigned);
      }
    }
    return new Node.Call(span, operator, operands);
  }

  /** The value of a literal power that fits a long, as in {@code (expt 2 32)}. */
  private static @Nullable Long smallPower(List<Node> operands) {
    if (operands.size() == 2
        && operands.get(0) instanceof Node.Const first
        && first.value() instanceof Long base
        && operands.get(1) instanceof Node.Const second
        && second.value() instanceof Long exponent
        && exponent >= 0
        && exponent < Long.SIZE) {
      BigInteger power = BigInteger.valueOf(base).pow(exponent.intValue());
      return power.bitLength() < Long.SIZE ? power.longValue() : null;
    }
    return null;
  }

  private Node choice(Expr.Case choice) {
    Set<Object> seen = new HashSet<>();
    List<List<Object>> data = new ArrayList<>();
    List<Node> bodies = new ArrayList<>();
    for (Expr.CaseClause clause : choice.clauses()) {
      List<Object> fresh = new ArrayList<>();
      for (Object datum : clause.data()) {
        if (seen.add(Tower.isNumber(datum) ? datum : new Identity(datum))) {
          fresh.add(datum);
        }
      }
      if (!fresh.isEmpty()) {
        data.add(fresh);
        bodies.add(convert(clause.body()));
      }
    }
    return new Node.Case(
        choice.span(), convert(choice.key()), data, bodies, convert(choice.otherwise()));
  }

  private record Identity(Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity identity && identity.value == value;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value);
    }
  }

  private Node recordOperation(Expr.RecordOperation operation) {
    List<Node> operands = convertAll(operation.operands());
    Variable type = operation.shape().typeVariable();
    if (!type.isGlobal()) {
      operands.add(0, new Node.Ref(operation.span(), current(type)));
    }
    return new Node.RecordOp(
        operation.span(),
        operation.shape(),
        operation.action(),
        operation.who(),
        operation.field(),
        operands);
  }
}
