package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Calls;
import dev.salto.translator.middle.closure.Conventions;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.middle.closure.SharedScope;
import dev.salto.translator.middle.effects.ImportedCalls;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.naming.ShippedClasses;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the calls that may run Scheme code or give several values. */
final class CallLowering {
  private final MethodLowering method;

  CallLowering(MethodLowering method) {
    this.method = method;
  }

  static boolean handles(Node node) {
    return node instanceof Node.Call
        || (node instanceof Node.Prim prim
            && (prim.primitive().maySignal() || prim.primitive().callsProcedures()));
  }

  void lower(Node node, Target target, Block out) {
    JExpr result =
        switch (target.kind()) {
          case RETURN -> invocation(node, true, out);
          case VALUE -> value(node, Expressions.nameFor(node), out);
          case VALUES -> results(node, out);
          case EFFECT -> completed(node, null, false, out);
        };
    method.statements.deliver(result, target, out);
  }

  JExpr value(Node node, String name, Block out) {
    if (Nodes.isPrim(node, Intrinsic.VALUES) && Nodes.children(node).size() == 1) {
      return method.expressions.value(Nodes.children(node).get(0), name, out);
    }
    return completed(node, name, true, out);
  }

  /** The call's one value, or its {@code Values}. */
  JExpr results(Node node, Block out) {
    JExpr results = completed(node, "results", false, out);
    if (results.type().equals(TypeName.VOID)) {
      out.add(new JStmt.Eval(results));
      return RuntimeApi.unspecified();
    }
    return results;
  }

  /** Insists on one value. */
  JExpr single(JExpr results) {
    return RuntimeApi.calls("value", ClassName.OBJECT, results);
  }

  /** The call itself, for a receiver that finishes it. */
  static JExpr unfinished(JExpr results) {
    return Exprs.isCall(results, Calls.class, "results") ? Exprs.children(results).get(0) : results;
  }

  /** A call that is not a tail call. Without a name, its result is not wanted. */
  private JExpr completed(Node node, @Nullable String name, boolean single, Block out) {
    JExpr call = invocation(node, false, out);
    if (!maySignal(node)) {
      return call;
    } else if (mayCapture(node)) {
      JVar result = name == null ? null : method.locals.temporary(name, ClassName.OBJECT);
      method.mayBeCopied = true;
      out.add(new JStmt.Site(result, call, single, calleeName(node)));
      return result == null ? RuntimeApi.unspecified() : result.read();
    } else if (single) {
      return method.from(node, single(call));
    }
    return takesStack(node)
        ? method.from(node, RuntimeApi.calls("results", ClassName.OBJECT, call))
        : call;
  }

  /** Whether the node calls a routine that a tail call must enter by way of the trampoline. */
  boolean walks(Node node) {
    Routine callee = callee(node);
    Conventions conventions = method.analysis.conventions();
    return callee != null && (conventions.walks(callee) || conventions.restartsWalk(node));
  }

  boolean maySignal(Node node) {
    Routine callee = callee(node);
    if (callee != null) {
      return method.analysis.conventions().signals(callee) != null;
    }
    return node instanceof Node.Prim prim
        ? prim.primitive().maySignal()
        : !method.analysis.imports().isSettled(node);
  }

  private boolean takesStack(Node node) {
    Routine callee = callee(node);
    if (callee != null) {
      return method.analysis.conventions().takesStack(callee);
    }
    return !(node instanceof Node.Prim prim) || prim.primitive().callsProcedures();
  }

  /** Whether the method must be able to resume after the node, unless it is a tail call. */
  boolean isSite(Node node) {
    return handles(node) && maySignal(node) && mayCapture(node);
  }

  private boolean mayCapture(Node node) {
    Conventions conventions = method.analysis.conventions();
    Routine callee = callee(node);
    return conventions.hasContinuations(method.unit.unit)
        && (callee == null
            ? takesStack(node) && conventions.leadsToCapture(node)
            : conventions.captures(callee) != null);
  }

  @Nullable Routine callee(Node node) {
    return node instanceof Node.Call call ? method.analysis.closures().staticCallee(call) : null;
  }

  private static String calleeName(Node node) {
    Variable called = Nodes.calledVariable(node);
    if (called != null) {
      return JavaNames.inCode(called.name());
    }
    return node instanceof Node.Prim prim ? prim.primitive().javaName() : "call";
  }

  private JExpr invocation(Node node, boolean tail, Block out) {
    method.statements.noteComments(node);
    return method.from(
        node,
        node instanceof Node.Call call ? call(call, tail, out) : primitive((Node.Prim) node, out));
  }

  private JExpr primitive(Node.Prim prim, Block out) {
    List<JExpr> operands = method.expressions.operands(prim.operands(), out);
    return PrimitiveCalls.call(prim.primitive(), deeper(), operands);
  }

  private JExpr call(Node.Call call, boolean tail, Block out) {
    Routine callee = callee(call);
    if (callee != null) {
      return known(callee, call, tail, out);
    }
    Variable called = Nodes.calledVariable(call);
    ModuleLayout.Imported imported = method.module.imported(called);
    ImportedCalls imports = method.analysis.imports();
    if (called != null && imported != null && imports.isDirect(call)) {
      List<JExpr> arguments =
          Exprs.prepend(deeper(), method.expressions.operands(call.operands(), out));
      ClassName owner =
          imports.isSettled(call) ? ShippedClasses.settled(imported.link()) : imported.link();
      return new JExpr.StaticCall(
          owner, imported.linkage().name(called), arguments, ClassName.OBJECT);
    }
    List<JExpr> parts = method.expressions.operands(Nodes.children(call), out);
    return RuntimeApi.callValue(
        tail, method.stack, method.frames, parts.get(0), parts.subList(1, parts.size()));
  }

  private JExpr known(Routine callee, Node.Call call, boolean tail, Block out) {
    List<String> names =
        callee.clause().formals().required().stream()
            .map(each -> JavaNames.inCode(each.name()))
            .toList();
    List<JExpr> operands = method.expressions.operands(call.operands(), names, out);
    JExpr operation = new RecordOperations(method).inline(callee, call, operands, out);
    if (operation != null) {
      return operation;
    }
    SharedScope scope = callee.function().scope();
    JExpr receiver = scope == null ? null : method.locals.location(scope.instance()).read();
    List<JExpr> captured =
        callee.function().captured().stream()
            .map(each -> method.locals.location(each).read())
            .toList();
    RoutineCalls routines = method.module.routines;
    RoutineCalls.Invocation invocation = routines.of(callee, receiver, operands, captured);
    return tail && walks(call)
        ? routines.handOver(invocation, method.stack.read())
        : routines.direct(invocation, deeper());
  }

  private JExpr deeper() {
    return RuntimeApi.deeper(method.stack, method.frames);
  }
}
