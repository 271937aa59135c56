package dev.salto.translator.middle.specialize;

import dev.salto.translator.middle.types.Field;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Guesses which variables and record fields hold floats where inference cannot prove it, as when a
 * square root might be complex. Whatever is computed from a float is taken to be one.
 */
final class LikelyFloats {
  private static final int MAX_ROUNDS = 8;

  private final Usage usage;
  private final Types types;

  /** Variables, fields and the clauses whose results are floats. */
  private final Set<Object> places = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Field> fields = new HashSet<>();
  private final Set<Node> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Label, List<Variable>> loops = new HashMap<>();

  /** For each field, the places that store a float less those that store something else. */
  private final Map<Field, Integer> votes = new HashMap<>();

  LikelyFloats(List<IrUnit> module, Usage usage, Types types) {
    this.usage = usage;
    this.types = types;
    int known = -1;
    for (int round = 0; round < MAX_ROUNDS && known < places.size() + fields.size(); round++) {
      known = places.size() + fields.size();
      votes.clear();
      module.forEach(unit -> visit(unit.top()));
    }
  }

  boolean isFloat(Variable variable) {
    return places.contains(variable);
  }

  /** Whether the field is likely to hold a float, and its type does not settle the matter. */
  boolean isFloat(Field field) {
    return fields.contains(field)
        && votes.getOrDefault(field, 0) >= 0
        && field.mayBeUnboxed()
        && !types.of(field).isUnboxedNumber();
  }

  /** Tells whether the node is likely to give a float. */
  private boolean visit(Node node) {
    if (node instanceof Node.Loop loop) {
      loops.put(loop.label(), loop.variables());
    }
    boolean isFloat = types.of(node).isDouble() || Arithmetic.isFloating(node);
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      if (visit(child)) {
        nodes.add(child);
        isFloat |=
            Nodes.isTailChild(node, i) || node instanceof Node.Once || Arithmetic.keepsFloats(node);
        receive(node, i);
      }
    }
    if (node instanceof Node.Call call) {
      vote(call);
    }
    return isFloat || readsFloat(node);
  }

  private boolean readsFloat(Node node) {
    if (node instanceof Node.RecordOp operation) {
      return operation.action() == Expr.RecordAction.GET && fields.contains(Field.of(operation));
    }
    Object place = node instanceof Node.Call call ? usage.callee(call) : Nodes.usedVariable(node);
    return place != null && places.contains(place);
  }

  /** Notes where a child that is a float goes. */
  private void receive(Node parent, int index) {
    List<?> receivers = List.of();
    if (parent instanceof Node.Let || parent instanceof Node.Loop) {
      receivers = Nodes.boundVariables(parent);
    } else if (parent instanceof Node.Assign assign) {
      receivers = List.of(assign.variable());
    } else if (parent instanceof Node.Continue jump) {
      receivers = loops.getOrDefault(jump.label(), List.of());
    } else if (parent instanceof Node.Lambda lambda) {
      receivers = lambda.clauses();
    } else if (parent instanceof Node.Call call && usage.callee(call) != null && index > 0) {
      Objects.requireNonNull(usage.callee(call)).formals().required().stream()
          .skip(index - 1)
          .limit(1)
          .forEach(places::add);
    } else if (parent instanceof Node.RecordOp operation) {
      Field.forEachStored(
          operation,
          (field, position) -> {
            if (position == index) {
              fields.add(field);
            }
          });
    }
    if (index < receivers.size()) {
      places.add(receivers.get(index));
    }
  }

  private void vote(Node.Call call) {
    Node.RecordOp operation = usage.recordOperation(call);
    if (operation != null) {
      Field.forEachStored(
          operation,
          (field, position) -> {
            Node value = call.operands().get(position);
            Type.Kind kind = types.of(value).kind();
            boolean isOther =
                value instanceof Node.Const || (kind != Type.Kind.OBJECT && kind != Type.Kind.REAL);
            votes.merge(field, nodes.contains(value) ? 1 : isOther ? -1 : 0, Integer::sum);
          });
    }
  }
}
