package dev.salto.translator.middle.types;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the vectors of which every use is known: they come from {@code make-vector}, travel only in
 * variables and known calls, and are only indexed, measured and filled. Those that may meet in one
 * variable form a group, which has one type of element.
 */
public final class PrivateVectors {
  /** No vector is private. */
  public static final PrivateVectors NONE = new PrivateVectors(Usage.of(List.of()));

  /** Stands for all places whose uses or sources are not known. */
  private static final Object OPEN = new Object();

  private final Usage usage;
  private final Map<Object, Object> parents = new IdentityHashMap<>();
  private final Map<Label, List<Variable>> loops = new HashMap<>();
  private final Set<Object> made = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Object, Elements> groups = new IdentityHashMap<>();

  /** Stands for the elements of one group. */
  public static final class Elements {
    private Elements() {}
  }

  private PrivateVectors(Usage usage) {
    this.usage = usage;
  }

  public static PrivateVectors of(List<IrUnit> module, Usage usage) {
    if (module.stream().noneMatch(PrivateVectors::makesVectors)) {
      return NONE;
    }
    PrivateVectors vectors = new PrivateVectors(usage);
    Set<Variable> globals = new HashSet<>();
    for (IrUnit unit : module) {
      unit.linked().forEach(variable -> vectors.join(variable, OPEN));
      globals.addAll(unit.variables());
      unit.constants().forEach(constant -> globals.add(constant.variable()));
      unit.constants().forEach(constant -> vectors.visit(constant.init(), constant.variable()));
      vectors.visit(unit.top(), null);
    }
    List.copyOf(vectors.parents.keySet()).stream()
        .filter(
            place ->
                place instanceof Variable variable
                    && variable.isGlobal()
                    && !globals.contains(variable))
        .forEach(place -> vectors.join(place, OPEN));
    vectors.made.stream()
        .map(vectors::root)
        .filter(root -> root != OPEN)
        .forEach(root -> vectors.groups.put(root, new Elements()));
    return vectors;
  }

  private static boolean makesVectors(IrUnit unit) {
    return Nodes.any(unit.top(), node -> isWhole(node, Intrinsic.MAKE_VECTOR))
        || unit.constants().stream()
            .anyMatch(constant -> isWhole(constant.init(), Intrinsic.MAKE_VECTOR));
  }

  /**
   * What stands for the elements of the vector that a primitive makes or uses, if that is private.
   */
  public @Nullable Elements elements(Node node) {
    return groups.isEmpty() || !(node instanceof Node.Prim) ? null : groups.get(root(node));
  }

  /** The position of the operand that such a primitive stores, or -1. */
  static int storedOperand(Node.Prim prim) {
    return prim.primitive().is(Intrinsic.VECTOR_SET)
        ? 2
        : isWhole(prim, Intrinsic.MAKE_VECTOR) || isWhole(prim, Intrinsic.VECTOR_FILL) ? 1 : -1;
  }

  private static boolean isWhole(Node node, Intrinsic intrinsic) {
    return Nodes.isPrim(node, intrinsic) && Nodes.children(node).size() == 2;
  }

  private static boolean isUse(Node node) {
    return Nodes.isPrim(node, Intrinsic.VECTOR_REF)
        || Nodes.isPrim(node, Intrinsic.VECTOR_SET)
        || Nodes.isPrim(node, Intrinsic.VECTOR_LENGTH)
        || Nodes.isPrim(node, Intrinsic.VECTOR_SIZE)
        || isWhole(node, Intrinsic.VECTOR_FILL);
  }

  /** Joins the node's value with its {@code receiver}, which is null if nothing takes it. */
  private void visit(Node node, @Nullable Object receiver) {
    if (node instanceof Node.Loop loop) {
      loops.put(loop.label(), loop.variables());
    } else if (node instanceof Node.LetValues || node instanceof Node.Fix) {
      Nodes.boundVariables(node).forEach(variable -> join(variable, OPEN));
    } else if (node instanceof Node.CheckedRef ref) {
      join(ref.variable(), OPEN);
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      if (child instanceof Node.Lambda lambda) {
        enter(
            lambda,
            node instanceof Node.Fix fix
                && i < fix.variables().size()
                && !usage.escapes(fix.variables().get(i)));
      }
      visit(
          child,
          Nodes.isTailChild(node, i) || node instanceof Node.Once ? receiver : receiverOf(node, i));
    }
    Object source = sourceOf(node);
    if (source != null && receiver != null && source != receiver) {
      join(source, receiver);
    }
  }

  private void enter(Node.Lambda lambda, boolean allCallsKnown) {
    for (Node.Clause clause : lambda.clauses()) {
      if (!allCallsKnown || clause.formals().rest() != null) {
        join(clause, OPEN);
        clause.formals().variables().forEach(variable -> join(variable, OPEN));
      }
    }
  }

  private @Nullable Object receiverOf(Node parent, int index) {
    if (parent instanceof Node.Let || parent instanceof Node.Loop) {
      return Nodes.boundVariables(parent).get(index);
    } else if (parent instanceof Node.Assign assign) {
      return assign.variable();
    } else if (parent instanceof Node.Continue jump) {
      return Objects.requireNonNull(loops.get(jump.label())).get(index);
    } else if (parent instanceof Node.Lambda lambda) {
      return lambda.clauses().get(index);
    } else if (parent instanceof Node.Call call && index > 0) {
      Node.Clause callee = usage.callee(call);
      return callee != null && index <= callee.formals().required().size()
          ? callee.formals().required().get(index - 1)
          : OPEN;
    }
    return parent instanceof Node.Seq ? null : index == 0 && isUse(parent) ? parent : OPEN;
  }

  /** Where the node's value comes from, other than from its children in tail position. */
  private @Nullable Object sourceOf(Node node) {
    if (isWhole(node, Intrinsic.MAKE_VECTOR)) {
      made.add(node);
      return node;
    }
    return switch (node.kind()) {
      case IF, CASE, SEQ, LET, LET_VALUES, FIX, LOOP, CONTINUE, EXIT, ONCE -> null;
      case REF -> ((Node.Ref) node).variable();
      case CALL -> Objects.requireNonNullElse(usage.callee((Node.Call) node), OPEN);
      case PRIM -> Nodes.diverges(node) ? null : OPEN;
      case CONST,
          UNINITIALIZED,
          CHECKED_REF,
          PRIM_REF,
          ASSIGN,
          OR,
          LAMBDA,
          NEW_RECORD_TYPE,
          RECORD_OP,
          BLOCK ->
          OPEN;
    };
  }

  private void join(Object first, Object second) {
    Object one = root(first);
    Object other = root(second);
    parents.putIfAbsent(first, first);
    parents.putIfAbsent(second, second);
    parents.put(one == OPEN ? other : one, one == OPEN ? one : other);
  }

  private Object root(Object place) {
    Object root = place;
    for (Object parent = parents.get(root);
        parent != null && parent != root;
        parent = parents.get(root)) {
      // Halving the path keeps later searches short.
      Object next = parents.getOrDefault(parent, parent);
      parents.put(root, next);
      root = next;
    }
    return root;
  }
}
