package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A call that applies a known procedure to each element of one sequence.
 *
 * @param operands those after the procedure; the last is the sequence
 */
record Iteration(Span span, Kind kind, Node procedure, List<Node> operands) {
  /** Each is named after its procedure. */
  enum Kind {
    FOR_EACH,
    VECTOR_FOR_EACH,
    STRING_FOR_EACH,
    FOLD,
    ANY,
    EVERY,
    FIND,
    COUNT,
    MAP,
    FILTER,
    REMOVE,
    FILTER_MAP;

    String schemeName() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** How many arguments the procedure gets. */
    int arity() {
      return this == FOLD ? 2 : 1;
    }

    boolean buildsList() {
      return compareTo(MAP) >= 0;
    }
  }

  /** The procedure applied to arguments, with {@code use} around the result. */
  Node apply(List<Node> arguments, UnaryOperator<Node> use) {
    Node.Clause clause = ((Node.Lambda) withLambda().procedure).clauses().get(0);
    return Node.let(span, clause.formals().required(), arguments, use.apply(clause.body()));
  }

  /** The same with a lambda, which only calls the procedure if that has a name. */
  Iteration withLambda() {
    if (procedure instanceof Node.Lambda) {
      return this;
    }
    List<Variable> parameters =
        Stream.of("item", "result")
            .limit(kind.arity())
            .map(name -> new Variable(name, span, false))
            .toList();
    Node call = ConvertCore.call(span, procedure, Node.refs(span, parameters));
    return new Iteration(
        span, kind, Node.lambda(span, "", Node.Origin.SOURCE, parameters, call), operands);
  }

  /** The body of a procedure that is a lambda. */
  Node body() {
    return Nodes.children(procedure).get(0);
  }

  Node sequence() {
    return operands.get(operands.size() - 1);
  }

  /** A variable for what remains of the list. */
  Variable rest() {
    return new Variable(
        sequence() instanceof Node.Ref list ? list.variable().name() : "items", span, false);
  }

  /** Runs {@code round} on the first element while there is one, and {@code end} after the last. */
  Node walk(Variable rest, Function<Node, Node> round, Node end) {
    Node who = new Node.Const(span, (kind == Kind.FILTER_MAP ? Kind.MAP : kind).schemeName());
    Node check = Node.prim(span, Intrinsic.CHECK_LIST_END, ref(rest), who);
    Node first = Node.prim(span, Intrinsic.CAR, ref(rest));
    return new Node.If(
        span,
        Node.prim(span, Intrinsic.IS_PAIR, ref(rest)),
        round.apply(first),
        Node.seq(span, List.of(check, end)));
  }

  /** Like {@link #apply} on one element, for a {@code use} that needs the element again. */
  Node test(Node element, Usage usage, BinaryOperator<Node> use) {
    Variable parameter = ((Node.Lambda) procedure).clauses().get(0).formals().required().get(0);
    if (!usage.isAssigned(parameter)) {
      return apply(List.of(element), result -> use.apply(result, ref(parameter)));
    }
    Variable kept = Copier.twin(parameter);
    return new Node.Let(
        span, kept, element, apply(List.of(ref(kept)), result -> use.apply(result, ref(kept))));
  }

  Node next(Variable rest) {
    return Node.prim(span, Intrinsic.CDR, ref(rest));
  }

  Node ref(Variable variable) {
    return new Node.Ref(span, variable);
  }

  Node constant(Object value) {
    return new Node.Const(span, value);
  }
}
