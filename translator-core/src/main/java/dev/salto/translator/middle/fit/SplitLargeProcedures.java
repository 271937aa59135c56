package dev.salto.translator.middle.fit;

import dev.salto.translator.middle.optimize.ProveEscapes;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves parts of a large procedure into local procedures of their own, since HotSpot does not
 * compile a method above 8,000 bytes and the JVM refuses one above 64 KB. It runs before there are
 * jumps, so any subtree can move. Weights are a first guess at bytes of bytecode; where the Java
 * comes out larger, {@link Remedies} lowers the limit.
 */
final class SplitLargeProcedures {
  private static final int CALL = 24;
  private static final int OTHER = 4;
  private static final int DATUM = 24;
  private static final int WORTH_MOVING = 2 * CALL;

  private record Sized(Node node, int weight) {}

  private final Remedies remedies;
  private final int limit;

  private SplitLargeProcedures(Remedies remedies, int limit) {
    this.remedies = remedies;
    this.limit = limit;
  }

  static IrUnit apply(IrUnit unit, Remedies remedies) {
    SplitLargeProcedures pass = new SplitLargeProcedures(remedies, remedies.limit(unit));
    return unit.rewrite(top -> Nodes.map(top, child -> pass.split(child).node()));
  }

  /** The pass for a lambda's body, which may be {@code inPlace} in the method around it. */
  private SplitLargeProcedures within(Node.Lambda lambda, boolean inPlace) {
    int own = remedies.limit(lambda);
    return new SplitLargeProcedures(remedies, inPlace ? Math.min(own, limit) : own);
  }

  private Sized split(Node node) {
    if (Nodes.isAtom(node)) {
      return new Sized(node, OTHER);
    } else if (node instanceof Node.Fix fix && isLoopShaped(fix)) {
      return splitLoop(fix);
    }
    Node.Clause receiver = ProveEscapes.receiver(node);
    if (receiver != null) {
      // The receiver may become a block in the enclosing method, so its body counts there.
      Sized body = split(receiver.body());
      Node lambda = Nodes.with(Nodes.children(node).get(0), List.of(body.node()));
      return new Sized(Nodes.with(node, List.of(lambda)), body.weight() + CALL);
    }
    SplitLargeProcedures inner =
        node instanceof Node.Lambda lambda
            ? within(lambda, lambda.origin() == Node.Origin.PART)
            : this;
    List<Sized> parts = new ArrayList<>();
    for (Node child : Nodes.children(node)) {
      parts.add(inner.split(child));
    }
    if (node instanceof Node.Lambda) {
      return new Sized(rebuild(node, parts), CALL);
    }
    if (total(parts) > limit && node instanceof Node.Seq) {
      return sequence(node.span(), parts);
    }
    if (node instanceof Node.Case choice && total(parts) + ownWeight(node) > limit) {
      return choice(choice, parts);
    }
    return shrink(node, parts);
  }

  private static boolean isLoopShaped(Node.Fix fix) {
    return fix.variables().size() == 1
        && fix.lambdas().get(0).isPlain()
        && fix.variables().get(0).equals(Nodes.calledVariable(fix.body()));
  }

  /** A named let may become a loop in its enclosing method, so its body counts there. */
  private Sized splitLoop(Node.Fix fix) {
    Node.Lambda lambda = fix.lambdas().get(0);
    Sized body = within(lambda, true).split(lambda.clauses().get(0).body());
    Sized entry = split(fix.body());
    Node loop = Nodes.with(fix, List.of(Nodes.with(lambda, List.of(body.node())), entry.node()));
    return new Sized(loop, body.weight() + entry.weight());
  }

  /** Moves out the heaviest children until the node is light enough. */
  private Sized shrink(Node node, List<Sized> parts) {
    int weight = ownWeight(node) + total(parts);
    if (weight > limit) {
      List<Integer> heaviestFirst =
          IntStream.range(0, parts.size())
              .boxed()
              .sorted(Comparator.comparingInt(index -> -parts.get(index).weight()))
              .toList();
      for (int index : heaviestFirst) {
        Sized part = parts.get(index);
        if (weight > limit && part.weight() > WORTH_MOVING) {
          parts.set(index, moveOut(part.node()));
          weight += CALL - part.weight();
        }
      }
    }
    return new Sized(rebuild(node, parts), weight);
  }

  private Sized sequence(Span span, List<Sized> parts) {
    if (total(parts) <= limit) {
      return new Sized(Node.seq(span, nodes(parts)), total(parts));
    }
    List<Sized> chunks = new ArrayList<>();
    int start = 0;
    while (start < parts.size()) {
      int end = chunkEnd(parts, start, parts.size());
      List<Node> chunk = nodes(parts.subList(start, end));
      chunks.add(moveOut(Node.seq(chunk.get(0).span(), chunk)));
      start = end;
    }
    return sequence(span, chunks);
  }

  /** Splits the clauses among a chain of procedures, each of which falls back on the next. */
  private Sized choice(Node.Case choice, List<Sized> parts) {
    Span span = choice.span();
    Variable key = new Variable("key", span, false);
    List<List<Object>> data = new ArrayList<>();
    List<Sized> bodies = new ArrayList<>();
    for (int i = 0; i < choice.data().size(); i++) {
      Sized body = parts.get(i + 1);
      data.add(choice.data().get(i));
      bodies.add(new Sized(body.node(), body.weight() + DATUM * data.get(i).size()));
    }
    List<Integer> starts = new ArrayList<>(List.of(0));
    while (starts.get(starts.size() - 1) < bodies.size()) {
      starts.add(chunkEnd(bodies, starts.get(starts.size() - 1), bodies.size()));
    }
    Sized result = moveOut(parts.get(parts.size() - 1).node());
    for (int i = starts.size() - 1; i > 0; i--) {
      int start = starts.get(i - 1);
      int end = starts.get(i);
      List<Node> chunk = nodes(bodies.subList(start, end));
      Node ref = new Node.Ref(span, key);
      result = moveOut(new Node.Case(span, ref, data.subList(start, end), chunk, result.node()));
    }
    Sized keyPart = parts.get(0);
    return new Sized(
        new Node.Let(span, key, keyPart.node(), result.node()), keyPart.weight() + CALL);
  }

  private int chunkEnd(List<Sized> parts, int start, int bound) {
    int weight = parts.get(start).weight();
    int end = start + 1;
    while (end < bound && weight + parts.get(end).weight() <= limit) {
      weight += parts.get(end++).weight();
    }
    return end;
  }

  private static Sized moveOut(Node node) {
    Span span = node.span();
    Variable part = new Variable("part", span, false);
    Node.Lambda lambda = Node.lambda(span, "part", Node.Origin.PART, List.of(), node);
    Node call = new Node.Call(span, new Node.Ref(span, part), List.of());
    return new Sized(new Node.Fix(span, List.of(part), List.of(lambda), call), CALL);
  }

  private static int ownWeight(Node node) {
    if (node instanceof Node.Case choice) {
      return CALL + DATUM * choice.data().stream().mapToInt(List::size).sum();
    }
    boolean call =
        Nodes.isProcedureCall(node) || node instanceof Node.Once || node instanceof Node.Let;
    return call ? CALL : OTHER;
  }

  private static int total(List<Sized> parts) {
    int total = 0;
    for (Sized part : parts) {
      total += part.weight();
    }
    return total;
  }

  private static List<Node> nodes(List<Sized> parts) {
    return parts.stream().map(Sized::node).toList();
  }

  private static Node rebuild(Node node, List<Sized> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).node() != Children.at(node, i)) {
        return Nodes.with(node, nodes(parts));
      }
    }
    return node;
  }
}
