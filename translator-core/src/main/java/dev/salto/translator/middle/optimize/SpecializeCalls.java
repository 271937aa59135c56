package dev.salto.translator.middle.optimize;

import dev.salto.translator.middle.effects.CallEffects;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.NewGlobals;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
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
import org.jspecify.annotations.Nullable;

/**
 * Gives a short procedure that calls an argument in a loop a copy for each known procedure that it
 * is given. The calls become known, so types flow through them and no closure is made.
 */
public final class SpecializeCalls {
  private static final int MAX_COPIES = 6;
  private static final int MAX_ARGUMENT_NODES = 120;

  private final Usage usage;
  private final CallEffects effects;
  private final Callbacks callbacks;

  /** A procedure that is worth copying. */
  private record Original(Variable name, Node.Lambda lambda, List<Integer> callbacks) {}

  private final Map<Variable, Original> originals = new HashMap<>();

  /** The global copies, by their original and the procedures that it is given. */
  private final Map<List<Object>, Variable> shared = new HashMap<>();

  private NewGlobals globals = new NewGlobals();

  public SpecializeCalls(Iterations iterations, CallEffects effects) {
    this.usage = iterations.usage;
    this.effects = effects;
    this.callbacks = new Callbacks(iterations);
  }

  /** Copies stay in the unit of their original, whose private members they use. */
  public IrUnit apply(IrUnit unit) {
    originals.clear();
    globals = new NewGlobals();
    findOriginals(unit.top());
    if (originals.isEmpty()) {
      return unit;
    }
    Map<Variable, Integer> counts = new HashMap<>();
    Nodes.forEach(
        unit.top(),
        node -> {
          if (originalOf(node) != null) {
            counts.merge(Nodes.calledVariable(node), 1, Integer::sum);
          }
        });
    originals
        .keySet()
        .removeIf(
            name -> counts.getOrDefault(name, 0) == 0 || counts.getOrDefault(name, 0) > MAX_COPIES);
    if (originals.isEmpty()) {
      return unit;
    }
    Iterator<Variable> callers = unit.top().variables().iterator();
    Node.Fix top =
        (Node.Fix)
            Nodes.map(
                unit.top(),
                child -> {
                  String prefix =
                      callers.hasNext() ? JavaNames.inCode(callers.next().name()) + "-" : "";
                  return Nodes.rewriteUp(child, node -> rewrite(node, prefix));
                });
    Node.Fix all = globals.addTo(top);
    return unit.rewrite(unused -> withoutUnused(all, unit));
  }

  /** A local procedure already sees the procedures around it, and is seldom given others. */
  private void findOriginals(Node.Fix top) {
    for (int i = 0; i < top.variables().size(); i++) {
      Variable name = top.variables().get(i);
      List<Integer> found = callbacks.of(top.lambdas().get(i));
      if (!found.isEmpty()) {
        originals.put(name, new Original(name, top.lambdas().get(i), found));
      }
    }
  }

  /** The original that the node calls, if it gives a known procedure for each callback. */
  private @Nullable Original originalOf(Node node) {
    Original original = originals.get(Nodes.calledVariable(node));
    return original != null
            && node instanceof Node.Call call
            && usage.callee(call) != null
            && original.callbacks().stream().allMatch(index -> isKnown(call.operands().get(index)))
        ? original
        : null;
  }

  /** One that calls unseen code is left as a value: only so does its loop count as a walk. */
  private boolean isKnown(Node operand) {
    if (operand instanceof Node.PrimRef ref) {
      return !ref.primitive().callsProcedures();
    }
    Node known = operand instanceof Node.Ref ref ? usage.lambda(ref.variable()) : operand;
    return known instanceof Node.Lambda lambda
        && lambda.isPlain()
        && (known != operand || !Nodes.exceeds(lambda, MAX_ARGUMENT_NODES))
        && Collections.disjoint(
            effects.of(lambda.clauses().get(0).body()),
            Set.of(CallEffects.Effect.CALLS_UNKNOWN, CallEffects.Effect.CALLS_IMPORT));
  }

  /** A local copy is named after its caller, as it does less than its original. */
  private Node rewrite(Node node, String prefix) {
    Original original = originalOf(node);
    if (original == null) {
      return node;
    }
    Node.Call call = (Node.Call) node;
    Span span = call.span();
    List<Node> given = original.callbacks().stream().map(call.operands()::get).toList();
    List<Node> others = without(original.callbacks(), call.operands());
    if (given.stream()
        .allMatch(
            each ->
                each instanceof Node.PrimRef
                    || (each instanceof Node.Ref ref && ref.variable().isGlobal()))) {
      return new Node.Call(span, new Node.Ref(span, sharedCopy(original, given)), others);
    }
    Variable name = new Variable(prefix + original.name().name(), span, false);
    return new Node.Fix(
        span,
        List.of(name),
        List.of(copy(original, name, given)),
        new Node.Call(span, new Node.Ref(span, name), others));
  }

  private Variable sharedCopy(Original original, List<Node> given) {
    List<Object> key = new ArrayList<>(List.of(original.name()));
    given.forEach(
        each ->
            key.add(
                each instanceof Node.PrimRef ref ? ref.primitive() : ((Node.Ref) each).variable()));
    return shared.computeIfAbsent(
        key,
        unused -> {
          String last =
              key.get(1) instanceof PrimitiveProcedure primitive
                  ? primitive.javaName()
                  : JavaNames.inCode(key.get(1).toString());
          Variable name =
              new Variable(original.name().name() + "-with-" + last, original.name().span(), true);
          globals.add(original.name(), name, copy(original, name, given));
          return name;
        });
  }

  /**
   * The original without the parameters for its callbacks, and with what it is given in their
   * place.
   */
  private Node.Lambda copy(Original original, Variable name, List<Node> given) {
    Node.Lambda lambda = (Node.Lambda) new Copier(Map.of()).copy(original.lambda());
    Node.Clause clause = lambda.clauses().get(0);
    List<Variable> parameters = clause.formals().required();
    Node body =
        Nodes.rewriteUp(
            clause.body(),
            node ->
                node instanceof Node.Call call
                        && original.name().equals(Nodes.calledVariable(call))
                        && call.operands().size() == parameters.size()
                    ? new Node.Call(
                        call.span(),
                        new Node.Ref(call.span(), name),
                        without(original.callbacks(), call.operands()))
                    : node);
    for (int i = 0; i < given.size(); i++) {
      body = bind(parameters.get(original.callbacks().get(i)), given.get(i), body);
    }
    return Node.lambda(
        lambda.span(),
        lambda.name(),
        Node.Origin.SOURCE,
        without(original.callbacks(), parameters),
        body);
  }

  /** A lambda that is used once goes where it is used, so that the loop reads as if written out. */
  private static Node bind(Variable parameter, Node procedure, Node body) {
    if (procedure instanceof Node.Lambda lambda && Usage.of(body).uses(parameter) != 1) {
      return new Node.Fix(lambda.span(), List.of(parameter), List.of(lambda), body);
    }
    Set<Node> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    return Nodes.rewriteUp(
        body,
        node -> {
          if (parameter.equals(Nodes.usedVariable(node))) {
            Node copy =
                procedure instanceof Node.Lambda ? procedure : new Copier(Map.of()).copy(procedure);
            placed.add(copy);
            return copy;
          }
          return node instanceof Node.Call call && placed.contains(call.operator())
              ? ConvertCore.call(call.span(), call.operator(), call.operands())
              : node;
        });
  }

  private static <T> List<T> without(List<Integer> positions, List<T> all) {
    Set<Integer> dropped = new HashSet<>(positions);
    return IntStream.range(0, all.size())
        .filter(i -> !dropped.contains(i))
        .mapToObj(all::get)
        .toList();
  }

  /** Drops the originals that nothing uses any more. */
  private Node.Fix withoutUnused(Node.Fix top, IrUnit unit) {
    Usage now = Usage.of(top);
    List<Integer> unused =
        IntStream.range(0, top.variables().size())
            .filter(
                i -> {
                  Variable name = top.variables().get(i);
                  return originals.containsKey(name)
                      && !unit.linked().contains(name)
                      && now.uses(name) == Usage.of(top.lambdas().get(i)).uses(name);
                })
            .boxed()
            .toList();
    return new Node.Fix(
        top.span(), without(unused, top.variables()), without(unused, top.lambdas()), top.body());
  }
}
