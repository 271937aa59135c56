package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import dev.salto.translator.model.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes each {@link Iteration} that builds no list as a named let, which later becomes a loop. */
public final class InlineSearches {
  private static final int MAX_CALL_DEPTH = 3;

  private final Iterations iterations;
  private final IterationHelpers helpers = new IterationHelpers();

  private final boolean reentrant;

  private InlineSearches(Iterations iterations, boolean reentrant) {
    this.reentrant = reentrant;
    this.iterations = iterations;
  }

  public static Node apply(Node tree, Iterations iterations, boolean reentrant) {
    InlineSearches pass = new InlineSearches(iterations, reentrant);
    return pass.helpers.addTo((Node.Fix) Nodes.rewriteUp(tree, pass::inline));
  }

  private Node inline(Node node) {
    Iteration it = iterations.of(node);
    if (it == null) {
      return node;
    }
    if (it.kind() == Iteration.Kind.FOLD
        && it.procedure() instanceof Node.PrimRef ref
        && ref.primitive().is(Intrinsic.ADD)) {
      return new Node.Prim(it.span(), Intrinsic.SUM.primitive(), it.operands());
    }
    // A loop that is run for its effects reads best in place, and any other as one call.
    boolean shared = iterations.isShared(it) && it.kind().compareTo(Iteration.Kind.FOLD) >= 0;
    // The library's own loop can already be resumed.
    if (shared
        && reentrant
        && Nodes.anyHere(it.withLambda().body(), iterations.usage::callsOnwards)) {
      return node;
    }
    return Objects.requireNonNullElse(
        shared ? helpers.call(it, this::loop) : loop(it.withLambda()), node);
  }

  private @Nullable Node loop(Iteration it) {
    Variable loop = new Variable(it.kind().schemeName(), it.span(), false);
    return switch (it.kind()) {
      case FOR_EACH, FIND -> stateless(it, loop);
      case VECTOR_FOR_EACH -> indexed(it, loop, Intrinsic.VECTOR_SIZE, Intrinsic.VECTOR_REF);
      case STRING_FOR_EACH -> indexed(it, loop, Intrinsic.STRING_SIZE, Intrinsic.STRING_REF);
      case FOLD, COUNT -> accumulating(it, loop);
      // The call for the last element is a tail call, which must not show.
      case ANY, EVERY ->
          !endsIn(it.body(), prim -> !prim.maySignal(), true, MAX_CALL_DEPTH)
              ? null
              : it.kind() == Iteration.Kind.ANY || isBoolean(it.body())
                  ? stateless(it, loop)
                  : accumulating(it, loop);
      case MAP, FILTER, REMOVE, FILTER_MAP -> null;
    };
  }

  private Node stateless(Iteration it, Variable loop) {
    Span span = it.span();
    Variable rest = it.rest();
    Node again = call(loop, it.next(rest));
    Node body =
        switch (it.kind()) {
          case FIND ->
              it.walk(
                  rest,
                  first ->
                      it.test(
                          first,
                          iterations.usage,
                          (wanted, item) -> new Node.If(span, wanted, item, again)),
                  it.constant(false));
          case ANY ->
              it.walk(
                  rest,
                  first -> it.apply(List.of(first), found -> new Node.Or(span, found, again)),
                  it.constant(false));
          case EVERY ->
              it.walk(
                  rest,
                  first -> it.apply(List.of(first), holds -> Node.and(span, holds, again)),
                  it.constant(true));
          default ->
              it.walk(
                  rest,
                  first -> it.apply(List.of(first), done -> Node.seq(span, List.of(done, again))),
                  Node.unspecified(span));
        };
    return namedLet(loop, List.of(rest), it.operands(), body);
  }

  private Node accumulating(Iteration it, Variable loop) {
    Span span = it.span();
    Variable rest = it.rest();
    List<Variable> parameters =
        ((Node.Lambda) it.procedure()).clauses().get(0).formals().required();
    String name =
        switch (it.kind()) {
          case FOLD -> parameters.get(1).name();
          case COUNT -> "count";
          default -> "last";
        };
    Variable state = new Variable(name, span, false);
    UnaryOperator<Node> again = next -> call(loop, next, it.next(rest));
    Variable result = Copier.twin(state);
    Node body =
        it.walk(
            rest,
            first ->
                switch (it.kind()) {
                  case FOLD -> it.apply(List.of(first, it.ref(state)), again);
                  case COUNT ->
                      it.apply(
                          List.of(first),
                          wanted ->
                              new Node.If(
                                  span,
                                  wanted,
                                  again.apply(
                                      Node.prim(
                                          span, Intrinsic.ADD, it.ref(state), it.constant(1L))),
                                  again.apply(it.ref(state))));
                  default ->
                      it.apply(
                          List.of(first),
                          value ->
                              new Node.Let(
                                  span,
                                  result,
                                  value,
                                  Node.and(span, it.ref(result), again.apply(it.ref(result)))));
                },
            it.ref(state));
    Node seed =
        switch (it.kind()) {
          case FOLD -> it.operands().get(0);
          case COUNT -> it.constant(0L);
          default -> it.constant(true);
        };
    return namedLet(loop, List.of(state, rest), List.of(seed, it.sequence()), body);
  }

  private boolean isBoolean(Node body) {
    return endsIn(
        body,
        prim ->
            prim.overloads().stream()
                .allMatch(each -> each.method().getReturnType() == boolean.class),
        false,
        MAX_CALL_DEPTH);
  }

  /** Whether each result is a primitive's that passes the test, here or a few known calls on. */
  private boolean endsIn(
      Node body, Predicate<PrimitiveProcedure> test, boolean anyDatum, int depth) {
    if (Nodes.anyHere(
        body,
        node ->
            !anyDatum && node instanceof Node.Or or && !endsIn(or.first(), test, false, depth))) {
      return false;
    }
    for (Node tail : Nodes.tails(body)) {
      Node.Clause callee = tail instanceof Node.Call call ? iterations.usage.callee(call) : null;
      boolean passes;
      if (tail instanceof Node.Call) {
        passes = callee != null && depth > 0 && endsIn(callee.body(), test, anyDatum, depth - 1);
      } else if (tail instanceof Node.Prim prim) {
        passes = test.test(prim.primitive());
      } else {
        passes =
            (anyDatum && !(tail instanceof Node.Once))
                || (tail instanceof Node.Const constant && constant.value() instanceof Boolean)
                || (tail instanceof Node.RecordOp operation
                    && operation.action() == Expr.RecordAction.TEST);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  private static Node indexed(Iteration it, Variable loop, Intrinsic length, Intrinsic element) {
    Span span = it.span();
    Variable sequence = it.rest();
    Variable index = new Variable("i", span, false);
    Node again = call(loop, Node.prim(span, Intrinsic.ADD, it.ref(index), it.constant(1L)));
    Node round =
        it.apply(
            List.of(Node.prim(span, element, it.ref(sequence), it.ref(index))),
            done -> Node.seq(span, List.of(done, again)));
    Node more =
        Node.prim(
            span,
            Intrinsic.LESS,
            it.ref(index),
            Node.prim(span, length, it.ref(sequence), it.constant(it.kind().schemeName())));
    return new Node.Let(
        span,
        sequence,
        it.sequence(),
        namedLet(
            loop,
            List.of(index),
            List.of(it.constant(0L)),
            new Node.If(span, more, round, Node.unspecified(span))));
  }

  private static Node namedLet(
      Variable name, List<Variable> variables, List<Node> inits, Node body) {
    Span span = name.span();
    Node.Lambda lambda = Node.lambda(span, name.name(), Node.Origin.SOURCE, variables, body);
    return new Node.Fix(
        span, List.of(name), List.of(lambda), call(name, inits.toArray(Node[]::new)));
  }

  private static Node call(Variable loop, Node... operands) {
    return new Node.Call(loop.span(), new Node.Ref(loop.span(), loop), List.of(operands));
  }
}
