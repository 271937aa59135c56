package dev.salto.translator.middle.specialize;

import dev.salto.translator.middle.types.Helpers;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a numeric loop or recursion a copy whose variables are {@code long} or {@code double}.
 *
 * <p>The procedure starts by testing its arguments, and enters the copy if they fit. The copy first
 * assumes that each next round fits too. Where inference cannot then prove it, a test goes in, with
 * a way out to the general procedure. An inner loop first becomes a procedure of its own. Outer
 * loops go first, since their copies may leave nothing to do for the inner ones.
 */
final class UnboxLoops {
  /** The types that the copies take for granted. */
  final Map<Variable, Type> pinned = new HashMap<>();

  private final List<UnboxedCopy> copies = new ArrayList<>();
  private final Set<Label> copiedLoops = new HashSet<>();

  /** The procedures in which a visit found nothing to copy. */
  private final Set<Node> settled = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The same trees if nothing is worth a copy. Nested loops are left for the next time. */
  List<IrUnit> apply(List<IrUnit> module, Usage usage, Types types) {
    Candidates candidates = new Candidates(usage, types, new Helpers(usage));
    return IrUnit.rewriteAll(module, tree -> visit(tree, candidates));
  }

  /** Adds the tests that inference cannot prove needless; the same trees once there are none. */
  List<IrUnit> guard(List<IrUnit> module, Usage usage, Types types) {
    return copies.isEmpty()
        ? module
        : IrUnit.rewriteAll(module, new GuardCopies(copies, usage, types)::apply);
  }

  private Node visit(Node node, Candidates candidates) {
    if (Nodes.isAtom(node)) {
      return node;
    } else if (node instanceof Node.If entry && Nodes.bindsUnboxedCopy(entry.then())) {
      return Nodes.with(
          entry, List.of(entry.test(), visit(entry.then(), candidates), entry.otherwise()));
    } else if (node instanceof Node.Loop loop && !copiedLoops.contains(loop.label())) {
      Map<Variable, Type> kinds = candidates.ofLoop(loop);
      if (!kinds.isEmpty()) {
        return lift(loop, kinds);
      }
      Node detached = Nodes.jumpsOut(loop) ? DetachExit.apply(loop, candidates.usage()) : null;
      List<Node> parts = detached == null ? List.of() : Nodes.children(detached);
      if (detached != null && parts.get(0) instanceof Node.Loop inner) {
        kinds = candidates.ofLoop(inner);
        if (!kinds.isEmpty()) {
          return Nodes.with(detached, List.of(lift(inner, kinds), parts.get(1)));
        }
      }
    } else if (node instanceof Node.Fix fix) {
      List<Node> parts = new ArrayList<>();
      for (Variable variable : fix.variables()) {
        Node.Lambda lambda = fix.lambdas().get(parts.size());
        Node visited = settled.contains(lambda) ? lambda : procedure(variable, lambda, candidates);
        if (visited == lambda) {
          settled.add(lambda);
        }
        parts.add(visited);
      }
      parts.add(visit(fix.body(), candidates));
      Iterator<Node> next = parts.iterator();
      return Nodes.map(fix, child -> next.next());
    }
    return Nodes.map(node, child -> visit(child, candidates));
  }

  private Node procedure(Variable self, Node.Lambda lambda, Candidates candidates) {
    if (lambda.isPlain() && lambda.origin() == Node.Origin.SOURCE) {
      Node.Clause clause = lambda.clauses().get(0);
      Node.Loop loop = Nodes.ownLoop(clause);
      List<Variable> carriers = loop == null ? clause.formals().required() : loop.variables();
      Map<Variable, Type> kinds = candidates.ofProcedure(self, clause.body(), carriers);
      if (!kinds.isEmpty()) {
        List<Type> types =
            carriers.stream().map(each -> kinds.getOrDefault(each, Type.OBJECT)).toList();
        return withCopy(self, lambda, types, loop);
      }
    }
    return visit(lambda, candidates);
  }

  /** Makes a loop a procedure that also takes the free variables that are to be unboxed. */
  private Node lift(Node.Loop loop, Map<Variable, Type> kinds) {
    Span span = loop.span();
    List<Variable> free =
        kinds.keySet().stream().filter(each -> !loop.variables().contains(each)).toList();
    List<Variable> inputs = Stream.concat(loop.variables().stream(), free.stream()).toList();
    Map<Variable, Variable> twins = new HashMap<>();
    inputs.forEach(input -> twins.put(input, Copier.twin(input)));
    List<Variable> parameters = inputs.stream().map(twins::get).toList();
    List<Node> firsts = Node.refs(span, parameters.subList(0, loop.variables().size()));
    Node.Loop body =
        (Node.Loop)
            new Copier(twins)
                .copy(new Node.Loop(span, loop.label(), loop.variables(), firsts, loop.body()));
    Variable self = new Variable(loop.label().name(), span, false);
    Node.Lambda lambda = Node.lambda(span, self.name(), Node.Origin.SOURCE, parameters, body);
    List<Type> types = inputs.stream().map(each -> kinds.getOrDefault(each, Type.OBJECT)).toList();
    List<Node> operands = new ArrayList<>(loop.inits());
    operands.addAll(Node.refs(span, free));
    return new Node.Fix(
        span,
        List.of(self),
        List.of(withCopy(self, lambda, types, body)),
        new Node.Call(span, new Node.Ref(span, self), operands));
  }

  private Node.Lambda withCopy(
      Variable self, Node.Lambda lambda, List<Type> kinds, Node.@Nullable Loop loop) {
    Span span = lambda.span();
    Node.Clause clause = lambda.clauses().get(0);
    Variable name = new Variable(self.name() + "-unboxed", span, false);
    Node.Clause copied = ((Node.Lambda) new Copier(Map.of()).copy(lambda)).clauses().get(0);
    List<Variable> parameters = copied.formals().required();
    Node.Loop ownLoop = loop == null ? null : (Node.Loop) copied.body();
    List<Integer> unboxed =
        IntStream.range(0, kinds.size())
            .filter(i -> kinds.get(i).isUnboxedNumber())
            .boxed()
            .toList();
    for (int index : unboxed) {
      pinned.put(parameters.get(index), kinds.get(index));
      if (ownLoop != null && index < ownLoop.variables().size()) {
        pinned.put(ownLoop.variables().get(index), kinds.get(index));
      }
    }
    UnboxedCopy copy =
        new UnboxedCopy(self, name, parameters, kinds, ownLoop == null ? null : ownLoop.label());
    copies.add(copy);
    if (ownLoop != null) {
      copiedLoops.add(ownLoop.label());
    }
    Node body = Nodes.rewriteUp(copied.body(), node -> callingCopy(node, copy));
    Node.Lambda fast = Node.lambda(span, self.name(), Node.Origin.UNBOXED, parameters, body);
    Node entry =
        copy.guarded(
            span,
            Node.refs(span, clause.formals().required()),
            unboxed,
            operands ->
                new Node.Fix(
                    span,
                    List.of(name),
                    List.of(fast),
                    new Node.Call(span, new Node.Ref(span, name), operands)),
            clause.body());
    return (Node.Lambda) Nodes.with(lambda, List.of(entry));
  }

  private static Node callingCopy(Node node, UnboxedCopy copy) {
    return node instanceof Node.Call call
            && copy.general().equals(Nodes.calledVariable(call))
            && call.operands().size() == copy.parameters().size()
        ? new Node.Call(call.span(), new Node.Ref(call.span(), copy.copy()), call.operands())
        : node;
  }
}
