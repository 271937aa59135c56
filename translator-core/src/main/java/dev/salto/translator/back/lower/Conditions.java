package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Calls;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lowers nodes whose value is only tested, and remembers which variables a test shows are pairs or
 * records.
 */
final class Conditions {
  private static final int MAX_LOGICAL_NODES = 200;

  /**
   * A boolean expression, with the pattern variables in scope where it holds and where it fails.
   */
  record Condition(JExpr expression, Map<Variable, JVar> whenTrue, Map<Variable, JVar> whenFalse) {
    Condition(JExpr expression) {
      this(expression, Map.of(), Map.of());
    }

    Condition negated() {
      return new Condition(Exprs.not(expression), whenFalse, whenTrue);
    }
  }

  private final MethodLowering method;
  private final Map<Variable, JVar> patterns = new HashMap<>();

  Conditions(MethodLowering method) {
    this.method = method;
  }

  static JExpr truth(JExpr value) {
    if (value.type().equals(TypeName.BOOLEAN)) {
      return value;
    } else if (!Exprs.isCall(value, Calls.class, "value")) {
      return RuntimeApi.calls("isTrue", TypeName.BOOLEAN, value);
    }
    return RuntimeApi.calls("holds", TypeName.BOOLEAN, Exprs.children(value).get(0));
  }

  <T> T assuming(Map<Variable, JVar> known, Supplier<T> lowering) {
    if (known.isEmpty()) {
      return method.silence.inBranch(lowering);
    }
    List<Variable> added =
        known.keySet().stream().filter(each -> !patterns.containsKey(each)).toList();
    added.forEach(variable -> patterns.put(variable, known.get(variable)));
    T result = method.silence.inBranch(lowering);
    added.forEach(patterns::remove);
    return result;
  }

  /** The Java variable that holds the node's value and has that class as its type, if one does. */
  @Nullable JVar known(Node node, TypeName type) {
    if (!(node instanceof Node.Ref ref) || ref.variable().isGlobal()) {
      return null;
    }
    JVar java = narrowest(ref);
    return java.type().equals(type) ? java : null;
  }

  /** The Java variable for a local that tells the most about its class. */
  JVar narrowest(Node.Ref local) {
    return patterns.getOrDefault(local.variable(), method.locals.location(local.variable()));
  }

  boolean isBoolean(Node node) {
    return method.typeOf(node).isBoolean();
  }

  /** Whether the node is a boolean {@code and} or {@code or} that fits in one Java expression. */
  boolean isLogical(Node node) {
    int[] size = {0};
    return (isAnd(node) || node instanceof Node.Or)
        && isBoolean(node)
        && !Nodes.anyHere(node, each -> ++size[0] > MAX_LOGICAL_NODES || !isInline(each));
  }

  private boolean isInline(Node node) {
    if (CallLowering.handles(node)) {
      return !method.calls.maySignal(node) && !method.calls.walks(node);
    }
    return node instanceof Node.Ref
        || node instanceof Node.Const
        || node instanceof Node.Or
        || isAnd(node)
        || (node instanceof Node.Prim && !Nodes.diverges(node));
  }

  private static boolean isAnd(Node node) {
    return node instanceof Node.If branch && Nodes.isConstant(branch.otherwise(), false);
  }

  Condition test(Node whole, Block out) {
    Node node = method.bindings.lowerHeads(whole, out);
    method.statements.noteComments(node);
    ClassName tested = method.module.records.testedBy(method.calls.callee(node));
    if (node instanceof Node.Const constant) {
      return new Condition(Exprs.bool(!Boolean.FALSE.equals(constant.value())));
    } else if (node instanceof Node.If branch && isAnd(branch)) {
      return and(test(branch.test(), out), branch.then(), false, out);
    } else if (node instanceof Node.Or or) {
      return and(test(or.first(), out).negated(), or.second(), true, out);
    } else if (Nodes.isPrim(node, Intrinsic.NOT)) {
      return test(Nodes.children(node).get(0), out).negated();
    } else if (Nodes.isPrim(node, Intrinsic.IS_PAIR)
        && Nodes.children(node).get(0) instanceof Node.Ref ref
        && isTestable(ref.variable())) {
      return pattern(node, ref.variable(), RuntimeApi.PAIR);
    } else if (node instanceof Node.Call call
        && tested != null
        && call.operands().get(0) instanceof Node.Ref ref
        && isTestable(ref.variable())) {
      return pattern(node, ref.variable(), tested);
    } else if (node instanceof Node.RecordOp operation
        && operation.action() == Expr.RecordAction.TEST
        && operation.operands().size() == 1
        && operation.operands().get(0) instanceof Node.Ref ref
        && isTestable(ref.variable())) {
      return pattern(node, ref.variable(), method.module.records.of(operation.shape()).name());
    }
    return new Condition(truth(method.expressions.value(node, out)));
  }

  private Condition pattern(Node node, Variable variable, ClassName type) {
    String word = JavaNames.inCode(type.simpleName());
    String subject = JavaNames.inCode(variable.name());
    JVar narrowed =
        new JVar(word, JavaNames.join(subject, word.equals(subject) ? "record" : word), type);
    JExpr test = new JExpr.InstanceOf(method.locals.read(variable), type, narrowed);
    return new Condition(method.from(node, test), Map.of(variable, narrowed), Map.of());
  }

  private boolean isTestable(Variable variable) {
    return !variable.isGlobal()
        && !method.analysis.usage().isAssigned(variable)
        && method.module.typeOf(variable).equals(ClassName.OBJECT);
  }

  /** Tests {@code second} where {@code goOn} holds; elsewhere the result is {@code shortcut}. */
  private Condition and(Condition goOn, Node second, boolean shortcut, Block out) {
    Block needed = new Block();
    Condition next = assuming(goOn.whenTrue(), () -> test(second, needed));
    if (!needed.isEmpty()) {
      JVar result = new JVar(shortcut ? "anyHolds" : "allHold", TypeName.BOOLEAN);
      out.add(new JStmt.Declare(result, Exprs.bool(shortcut)));
      needed.add(new JStmt.Assign(result.read(), next.expression()));
      out.add(new JStmt.If(goOn.expression(), needed.statements(), List.of()));
      return new Condition(result.read());
    }
    if (!shortcut && goOn.expression().equals(Exprs.bool(true))) {
      return next;
    } else if (!shortcut && next.expression().equals(Exprs.bool(true))) {
      return new Condition(goOn.expression(), goOn.whenTrue(), Map.of());
    }
    Map<Variable, JVar> known = new HashMap<>(shortcut ? next.whenFalse() : next.whenTrue());
    known.putAll(goOn.whenTrue());
    return shortcut
        ? new Condition(
            Exprs.test(Exprs.not(goOn.expression()), "||", next.expression()), Map.of(), known)
        : new Condition(Exprs.test(goOn.expression(), "&&", next.expression()), known, Map.of());
  }
}
