package dev.salto.translator.middle.closure;

import dev.salto.translator.middle.effects.ImportedCalls;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls in one routine that matter to its calling convention. */
final class CallSites {
  /**
   * One call.
   *
   * @param callee the static method, if it is known
   * @param runsProcedures for an unknown callee, whether it may run Scheme code
   * @param signals for an unknown callee, whether it may return a signal
   */
  record Site(
      Node node, boolean tail, @Nullable Routine callee, boolean runsProcedures, boolean signals) {
    Span span() {
      return node.span();
    }
  }

  private final Closures closures;
  private final List<Site> sites = new ArrayList<>();

  private final ImportedCalls imports;

  private CallSites(Closures closures, ImportedCalls imports) {
    this.imports = imports;
    this.closures = closures;
  }

  static List<Site> of(Routine routine, Closures closures, ImportedCalls imports) {
    CallSites scan = new CallSites(closures, imports);
    scan.visit(routine.clause().body(), true);
    return scan.sites;
  }

  private void visit(Node node, boolean tail) {
    if (node instanceof Node.Lambda) {
      return;
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      visit(child, tail && Nodes.isTailChild(node, i));
    }
    if (node instanceof Node.Call call) {
      Routine callee = closures.staticCallee(call);
      sites.add(
          new Site(node, tail, callee, callee == null, callee == null && !imports.isSettled(call)));
    } else if (node instanceof Node.Prim prim && !isSingleValue(prim)) {
      boolean signals = prim.primitive().maySignal();
      if (signals || prim.primitive().callsProcedures()) {
        sites.add(new Site(node, tail, null, prim.primitive().callsProcedures(), signals));
      }
    } else if (node instanceof Node.Exit exit && exit.operands().size() != 1) {
      sites.add(new Site(node, true, null, false, true));
    }
  }

  private static boolean isSingleValue(Node.Prim prim) {
    return prim.primitive().is(Intrinsic.VALUES) && prim.operands().size() == 1;
  }
}
