package dev.salto.translator.middle.specialize;

import dev.salto.translator.middle.types.Field;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.RecordShape;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a small procedure that computes with likely floats a first branch in which they are known
 * to be floats. The record fields that such a branch reads are kept unboxed.
 */
final class FloatPaths {
  private static final int MAX_NODES = 160;
  private static final int MIN_OPERATIONS = 2;

  private final Usage usage;
  private final Types types;
  private final LikelyFloats likely;
  private final Set<RecordShape> unboxedShapes = new HashSet<>();
  private final Set<Field> mutable = new HashSet<>();

  private FloatPaths(List<IrUnit> module, Usage usage, Types types) {
    this.usage = usage;
    this.types = types;
    this.likely = new LikelyFloats(module, usage, types);
    module.forEach(
        unit ->
            Nodes.forEach(
                unit.top(),
                node -> {
                  if (node instanceof Node.RecordOp operation
                      && operation.action() == Expr.RecordAction.SET) {
                    mutable.add(Field.of(operation));
                  }
                }));
  }

  /** The module with such branches. The fields that they count on are added to {@code fields}. */
  static List<IrUnit> apply(List<IrUnit> module, Usage usage, Types types, Set<Field> fields) {
    if (module.stream()
        .noneMatch(
            unit ->
                Nodes.any(
                    unit.top(),
                    node -> types.of(node).isDouble() || Arithmetic.isFloating(node)))) {
      return module;
    }
    FloatPaths pass = new FloatPaths(module, usage, types);
    List<IrUnit> result = IrUnit.rewriteAll(module, tree -> Nodes.rewriteUp(tree, pass::rewrite));
    for (RecordShape shape : pass.unboxedShapes) {
      IntStream.range(0, shape.fields().size())
          .mapToObj(i -> new Field(shape, i))
          .filter(pass.likely::isFloat)
          .forEach(fields::add);
    }
    return result;
  }

  private Node rewrite(Node node) {
    if (!(node instanceof Node.Lambda lambda) || !lambda.isPlain()) {
      return node;
    }
    Node.Clause clause = lambda.clauses().get(0);
    if (Nodes.exceeds(clause.body(), MAX_NODES)
        || Nodes.any(clause.body(), each -> !isStraight(each, clause))) {
      return node;
    }
    Branch branch = new Branch(clause.formals().required());
    Node fast = branch.rewrite(clause.body());
    if ((branch.records.isEmpty() && branch.floats.isEmpty())
        || branch.operations < (branch.records.isEmpty() ? MIN_OPERATIONS + 1 : MIN_OPERATIONS)) {
      return node;
    }
    unboxedShapes.addAll(branch.records.values());
    Node body =
        new Node.If(
            lambda.span(),
            branch.guard(clause.span()),
            new Copier(Map.of()).copy(fast),
            clause.body());
    return Nodes.with(lambda, List.of(body));
  }

  /** Loops and recursions get copies of another kind. */
  private boolean isStraight(Node node, Node.Clause self) {
    return !(node instanceof Node.Lambda
        || node instanceof Node.Loop
        || node instanceof Node.NewRecordType
        || (node instanceof Node.Call call && usage.callee(call) == self));
  }

  /** The branch of one procedure, made in the order in which its nodes run. */
  private final class Branch {
    private final List<Variable> parameters;
    private final Map<Variable, RecordShape> records = new HashMap<>();
    private final Set<Variable> floats = new HashSet<>();
    private final Set<Variable> named = new HashSet<>();
    private final Set<Node> doubles = Collections.newSetFromMap(new IdentityHashMap<>());

    /** How many operations on floats are unboxed only in this branch. */
    private int operations;

    /** Whether a field may have got another value than a float since the test. */
    private boolean mayHaveChanged;

    Branch(List<Variable> parameters) {
      this.parameters = parameters;
    }

    Node rewrite(Node original) {
      Node node =
          Nodes.map(
              original,
              child -> {
                Node result =
                    Arithmetic.isClosed(original) || Arithmetic.isComparison(original)
                        ? operand(child)
                        : rewrite(child);
                if (original instanceof Node.Let let
                    && child == let.init()
                    && isDouble(result)
                    && !usage.isAssigned(let.variable())) {
                  named.add(let.variable());
                }
                return result;
              });
      Node.RecordOp operation = usage.recordOperation(node);
      if (operation != null) {
        return onRecord((Node.Call) node, operation);
      } else if (Arithmetic.isClosed(node)
          && Nodes.children(node).size() <= 2
          && Nodes.children(node).stream()
              .allMatch(each -> isDouble(each) || types.of(each).isLong())
          && Nodes.children(node).stream().anyMatch(this::isDouble)
          && !types.of(original).isDouble()) {
        operations++;
        doubles.add(node);
      }
      if (types.of(original).isDouble()) {
        doubles.add(node);
      }
      mayHaveChanged |= Nodes.isProcedureCall(node);
      return node;
    }

    private boolean isDouble(Node node) {
      return doubles.contains(node)
          || types.of(node).isDouble()
          || (node instanceof Node.Ref ref && named.contains(ref.variable()));
    }

    private Node operand(Node node) {
      Variable parameter = parameterOf(node);
      if (parameter == null || !likely.isFloat(parameter) || types.of(parameter).isDouble()) {
        return rewrite(node);
      }
      floats.add(parameter);
      return asFloat(node);
    }

    private Node onRecord(Node.Call call, Node.RecordOp operation) {
      if (operation.action() == Expr.RecordAction.SET) {
        mayHaveChanged |= likely.isFloat(Field.of(operation)) && !isDouble(call.operands().get(1));
      }
      Variable record =
          operation.action() == Expr.RecordAction.GET ? parameterOf(call.operands().get(0)) : null;
      if (record == null
          || !likely.isFloat(Field.of(operation))
          || (mayHaveChanged && mutable.contains(Field.of(operation)))) {
        return call;
      }
      return records.computeIfAbsent(record, key -> operation.shape()) == operation.shape()
          ? asFloat(call)
          : call;
    }

    private @Nullable Variable parameterOf(Node node) {
      return node instanceof Node.Ref ref
              && parameters.contains(ref.variable())
              && !usage.isAssigned(ref.variable())
          ? ref.variable()
          : null;
    }

    private Node asFloat(Node node) {
      Node result = Node.prim(node.span(), Intrinsic.AS_FLONUM, node);
      doubles.add(result);
      return result;
    }

    Node guard(Span span) {
      List<Node> tests = new ArrayList<>();
      for (Variable parameter : parameters) {
        RecordShape shape = records.get(parameter);
        if (shape != null && types.of(parameter).shape() != shape) {
          tests.add(
              new Node.RecordOp(
                  span,
                  shape,
                  Expr.RecordAction.TEST,
                  shape.name(),
                  0,
                  List.of(new Node.Ref(span, parameter))));
        }
        if (shape != null) {
          tests.add(Node.prim(span, Intrinsic.HOLDS_FLOATS, new Node.Ref(span, parameter)));
        }
        if (floats.contains(parameter)) {
          tests.add(Node.prim(span, Intrinsic.IS_FLONUM, new Node.Ref(span, parameter)));
        }
      }
      return tests.stream().reduce((first, second) -> Node.and(span, first, second)).orElseThrow();
    }
  }
}
