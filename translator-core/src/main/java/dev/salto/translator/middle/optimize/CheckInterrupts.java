package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Node.Clause;
import dev.salto.translator.model.ir.Node.Lambda;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts a check for an interrupt on every cycle of control: in each loop, and in the procedures that
 * {@link UncheckedCycles} chooses.
 */
public final class CheckInterrupts {
  /** Which checks a module gets. */
  public enum Mode {
    /** None, unless it terminates threads, since an interrupt is how a thread is stopped. */
    OFF,
    ON,
    /** Checks that act only for an interruptible caller: for the runtime's own libraries. */
    FOR_CALLERS
  }

  private final Usage usage;
  private final UncheckedCycles cycles;

  private CheckInterrupts(List<IrUnit> module, Usage usage) {
    this.usage = usage;
    this.cycles = new UncheckedCycles(module, usage);
  }

  public static List<IrUnit> apply(List<IrUnit> module, Usage usage, Mode mode) {
    if (mode == Mode.OFF && module.stream().noneMatch(CheckInterrupts::terminates)) {
      return module;
    }
    boolean shipped = mode == Mode.FOR_CALLERS;
    CheckInterrupts pass = new CheckInterrupts(module, usage);
    Intrinsic check = shipped ? Intrinsic.POLL_INTERRUPT : Intrinsic.CHECK_INTERRUPT;
    return module.stream()
        .map(unit -> unit.rewrite(tree -> pass.rewrite(tree, check)))
        .map(unit -> shipped ? unit : unit.rewrite(tree -> allowing((Node.Fix) tree)))
        .toList();
  }

  private static boolean terminates(IrUnit unit) {
    return Nodes.any(
        unit.top(),
        node -> {
          Variable variable = Nodes.usedVariable(node);
          return variable != null
              && variable.isGlobal()
              && variable.name().equals("thread-terminate!");
        });
  }

  private Node rewrite(Node node, Intrinsic check) {
    List<Node> parts = new ArrayList<>();
    Nodes.children(node).forEach(child -> parts.add(rewrite(child, check)));
    if (node instanceof Node.Loop loop) {
      int last = parts.size() - 1;
      parts.set(last, inRound(parts.get(last), loop, check));
    } else if (node instanceof Lambda lambda) {
      for (int i = 0; i < parts.size(); i++) {
        Clause clause = lambda.clauses().get(i);
        if (cycles.needsCheck(clause)) {
          Node body = parts.get(i);
          parts.set(i, branches(clause) ? pastLeaves(body, check) : after(check, body));
        }
      }
    }
    return Nodes.with(node, parts);
  }

  /** Whether the procedure calls itself in several places, so that most calls may be leaves. */
  private boolean branches(Clause clause) {
    int[] calls = {0};
    return Nodes.anyHere(
        clause.body(),
        node -> node instanceof Node.Call call && usage.callee(call) == clause && ++calls[0] > 1);
  }

  /** The check follows the tests for the cases that call nothing. */
  private static Node pastLeaves(Node body, Intrinsic check) {
    if (body instanceof Node.If branch && !Nodes.callsProcedures(branch.test())) {
      if (!Nodes.callsProcedures(branch.then())) {
        Node otherwise = pastLeaves(branch.otherwise(), check);
        return new Node.If(body.span(), branch.test(), branch.then(), otherwise);
      } else if (!Nodes.callsProcedures(branch.otherwise())) {
        Node then = pastLeaves(branch.then(), check);
        return new Node.If(body.span(), branch.test(), then, branch.otherwise());
      }
    }
    return after(check, body);
  }

  /** Where it can, the check follows the loop's test, which then stays in Java's loop header. */
  private static Node inRound(Node body, Node.Loop loop, Intrinsic check) {
    if (body instanceof Node.If branch && !Nodes.callsProcedures(branch.test())) {
      if (!goesOn(branch.then(), loop)) {
        Node otherwise = after(check, branch.otherwise());
        return new Node.If(body.span(), branch.test(), branch.then(), otherwise);
      } else if (!goesOn(branch.otherwise(), loop)) {
        Node then = after(check, branch.then());
        return new Node.If(body.span(), branch.test(), then, branch.otherwise());
      }
    }
    return after(check, body);
  }

  /** An arm that calls needs the check too, as it stands for that of the enclosing procedure. */
  private static boolean goesOn(Node arm, Node.Loop loop) {
    return Nodes.callsProcedures(arm)
        || Nodes.anyHere(
            arm, node -> node instanceof Node.Continue jump && jump.label() == loop.label());
  }

  private static Node allowing(Node.Fix top) {
    Node body = after(Intrinsic.ALLOW_INTERRUPTS, top.body());
    return new Node.Fix(top.span(), top.variables(), top.lambdas(), body);
  }

  private static Node after(Intrinsic primitive, Node body) {
    List<Node> nodes = new ArrayList<>(List.of(Node.prim(body.span(), primitive)));
    nodes.addAll(body instanceof Node.Seq seq ? seq.nodes() : List.of(body));
    return new Node.Seq(body.span(), nodes);
  }
}
