package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lowers a node to an expression for its one value, after any statements that it needs. */
final class Expressions {
  private static final String NO_NAME = "result";
  private static final int MAX_DEPTH = 12;
  private static final int MAX_CONDITIONAL_CHAIN = 3;
  private static final int MAX_SIMPLE_NODES = 10;

  private static final Pattern PREDICATE = Pattern.compile("is[A-Z].*");
  private static final Pattern MAKER =
      Pattern.compile("(?:make|get|build|create|compute|find|read|parse|.*To)([A-Z][a-z].*)");

  private static final Map<PrimitiveProcedure, String> RESULT_NAMES =
      Map.of(
          Intrinsic.ADD.primitive(),
          "sum",
          Intrinsic.SUBTRACT.primitive(),
          "difference",
          Intrinsic.MULTIPLY.primitive(),
          "product",
          Intrinsic.DIVIDE.primitive(),
          "ratio",
          Intrinsic.CONS.primitive(),
          "pair",
          Intrinsic.VECTOR_REF.primitive(),
          "element",
          Intrinsic.MAP.primitive(),
          "mapped",
          Intrinsic.CALL_CC.primitive(),
          "result",
          Intrinsic.CALL_WITH_ESCAPE.primitive(),
          "result");

  private final MethodLowering method;

  Expressions(MethodLowering method) {
    this.method = method;
  }

  JExpr value(Node node, Block out) {
    return value(node, null, out);
  }

  /** The same, with a name for a temporary should one be needed. */
  JExpr value(Node whole, @Nullable String name, Block out) {
    Node node = method.bindings.lowerHeads(whole, out);
    JExpr value = compute(node, name == null ? nameFor(node) : name, out);
    method.statements.noteComments(node);
    if (value.type().equals(TypeName.VOID)) {
      out.add(new JStmt.Eval(method.from(node, value)));
      return RuntimeApi.unspecified();
    } else if (!Exprs.isInvocation(value) && Exprs.children(value).isEmpty()) {
      return value;
    }
    method.from(node, value);
    return Exprs.depth(value) > MAX_DEPTH ? method.locals.spill(value, nameFor(node), out) : value;
  }

  /**
   * Lowers nodes from left to right: one that needs statements makes the earlier ones run first.
   */
  List<JExpr> operands(List<Node> nodes, Block out) {
    return operands(nodes, List.of(), out);
  }

  /** The same, with temporaries named after the variables that will receive the values. */
  List<JExpr> operands(List<Node> nodes, List<String> names, Block out) {
    List<JExpr> values = new ArrayList<>(nodes.size());
    int settled = 0;
    List<Boolean> mayWait = new ArrayList<>();
    for (Node node : nodes) {
      mayWait.add(
          nodes.size() > 1
              && method.silence.mayWait(node, nodes.subList(values.size() + 1, nodes.size())));
      Block needed = new Block();
      JExpr value =
          value(node, values.size() < names.size() ? names.get(values.size()) : null, needed);
      for (; !needed.isEmpty() && settled < values.size(); settled++) {
        if (!mayWait.get(settled) && !method.locals.isStable(values.get(settled))) {
          String name = settled < names.size() ? names.get(settled) : nameFor(nodes.get(settled));
          values.set(settled, method.locals.spill(values.get(settled), name, out));
        }
      }
      out.addAll(needed);
      values.add(value);
    }
    return values;
  }

  private JExpr compute(Node node, String name, Block out) {
    if (node instanceof Node.Ref ref) {
      return method.locals.read(ref.variable());
    } else if (node instanceof Node.Const constant) {
      return method.unit.literals.get(
          constant.value(),
          name.equals(NO_NAME) ? FunctionNames.subject(method.routine.function()) : name,
          method.home);
    } else if (CallLowering.handles(node)) {
      return method.calls.value(node, name, out);
    } else if (node instanceof Node.Prim prim) {
      return primitive(prim, out);
    } else if (node instanceof Node.Assign assign) {
      out.add(
          method.locals.assign(assign.variable(), method.from(node, value(assign.value(), out))));
      return RuntimeApi.unspecified();
    } else if (node instanceof Node.Lambda lambda) {
      return new ClosureLowering(method).create(method.analysis.closures().of(lambda));
    } else if (node instanceof Node.PrimRef ref) {
      return method.module.primitives.valueOf(ref.primitive(), method.unit, method.home);
    } else if (node instanceof Node.RecordOp operation) {
      return new RecordOperations(method).lower(operation, out);
    } else if (node instanceof Node.CheckedRef ref) {
      JExpr content = method.locals.read(ref.variable());
      return RuntimeApi.calls("defined", ClassName.OBJECT, content, Exprs.string(ref.name()));
    } else if (node instanceof Node.Uninitialized) {
      return new JExpr.Literal("null", ClassName.OBJECT);
    } else if (node instanceof Node.NewRecordType type) {
      return Constants.recordType(type.shape());
    } else if (node instanceof Node.Once once) {
      return method
          .bindings
          .once(once, name, init -> List.of(value(once.init(), name, init)), out)
          .get(0);
    } else if (method.conditions.isLogical(node)) {
      return method.conditions.test(node, out).expression();
    } else if (node instanceof Node.If branch && isSimpleChain(branch, MAX_CONDITIONAL_CHAIN)) {
      return conditional(branch, name, out);
    }
    JVar result = method.locals.temporary(name, method.javaTypeOf(node));
    out.add(new JStmt.Declare(result, null));
    method.statements.lower(node, Target.value(result), out);
    return result.read();
  }

  private JExpr primitive(Node.Prim prim, Block out) {
    List<Node> nodes = prim.operands();
    PrimitiveProcedure primitive = prim.primitive();
    JVar pair = nodes.isEmpty() ? null : method.conditions.known(nodes.get(0), RuntimeApi.PAIR);
    if (pair != null && (primitive.is(Intrinsic.CAR) || primitive.is(Intrinsic.CDR))) {
      return new JExpr.Field(pair.read(), primitive.javaName(), ClassName.OBJECT);
    } else if (primitive.is(Intrinsic.NOT)) {
      return Exprs.not(method.conditions.test(nodes.get(0), out).expression());
    }
    JExpr onFloats =
        primitive.is(Intrinsic.HOLDS_FLOATS) || primitive.is(Intrinsic.AS_FLONUM)
            ? new RecordOperations(method).onFloats(prim)
            : null;
    if (onFloats != null) {
      return onFloats;
    }
    JExpr comparison = LiteralOperands.comparison(prim, other -> value(other, out));
    if (comparison != null) {
      return comparison;
    }
    List<JExpr> operands = operands(LiteralOperands.of(prim), out);
    method.silence.learn(prim);
    JExpr call = PrimitiveCalls.firstOrder(prim, operands, method.analysis.types());
    if (Nodes.diverges(prim)) {
      out.add(new JStmt.Throw(method.from(prim, call)));
      return RuntimeApi.unspecified();
    }
    return call;
  }

  private JExpr conditional(Node.If branch, String name, Block out) {
    Conditions.Condition test = method.conditions.test(branch.test(), out);
    Block then = new Block();
    Block otherwise = new Block();
    JExpr first = method.conditions.assuming(test.whenTrue(), () -> value(branch.then(), then));
    JExpr second =
        method.conditions.assuming(test.whenFalse(), () -> value(branch.otherwise(), otherwise));
    if (then.isEmpty() && otherwise.isEmpty()) {
      return Exprs.conditional(test.expression(), first, second);
    }
    JVar result = method.locals.temporary(name, method.javaTypeOf(branch));
    method.statements.deliver(first, Target.value(result), then);
    method.statements.deliver(second, Target.value(result), otherwise);
    out.add(new JStmt.Declare(result, null));
    out.add(new JStmt.If(test.expression(), then.statements(), otherwise.statements()));
    return result.read();
  }

  private static boolean isSimpleChain(Node.If branch, int length) {
    return isSimple(branch.then())
        && (branch.otherwise() instanceof Node.If next
            ? length > 1 && isSimple(next.test()) && isSimpleChain(next, length - 1)
            : isSimple(branch.otherwise()));
  }

  /** Whether the node is a small nest of calls, which reads well as an arm of {@code ?:}. */
  private static boolean isSimple(Node node) {
    int[] size = {0};
    return !Nodes.anyHere(
        node,
        each ->
            ++size[0] > MAX_SIMPLE_NODES
                || Nodes.diverges(each)
                || !(each instanceof Node.Ref
                    || each instanceof Node.Const
                    || each instanceof Node.PrimRef
                    || each instanceof Node.Prim
                    || each instanceof Node.Call));
  }

  /** A name for a temporary that holds the node's value. */
  static String nameFor(Node node) {
    Variable called = Nodes.calledVariable(node);
    if (node instanceof Node.Prim prim) {
      PrimitiveProcedure primitive = prim.primitive();
      String word =
          primitive.callsProcedures() ? resultOf(primitive.javaName()) : primitive.javaName();
      return RESULT_NAMES.getOrDefault(primitive, word);
    } else if (called != null) {
      return resultOf(JavaNames.inCode(called.name()));
    } else if (node instanceof Node.Ref ref) {
      return JavaNames.join("current", JavaNames.inCode(ref.variable().name()));
    }
    return node instanceof Node.If || node instanceof Node.Case ? "choice" : NO_NAME;
  }

  /** {@code makeTree} gives {@code tree}, and {@code isValid} stays as it is. */
  private static String resultOf(String method) {
    Matcher maker = MAKER.matcher(method);
    if (maker.matches()) {
      return JavaNames.inCode(maker.group(1));
    }
    return PREDICATE.matcher(method).matches() ? method : JavaNames.join(method, "result");
  }
}
