package dev.salto.translator.middle.specialize;

import com.palantir.javapoet.TypeName;
import dev.salto.translator.middle.types.Helpers;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Copier;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.NewGlobals;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives a {@linkplain Helpers helper} that takes boxed numbers a copy for its callers that have
 * them unboxed.
 */
final class UnboxHelpers {
  private record Key(Variable helper, List<TypeName> parameters) {}

  private final Map<Key, Variable> copies = new HashMap<>();

  /**
   * The same trees if there is nothing to copy. Calls within new copies are left for the next time.
   */
  List<IrUnit> apply(List<IrUnit> module, Usage usage, Types types) {
    Helpers helpers = new Helpers(usage);
    return IrUnit.rewriteAll(module, top -> new Visit((Node.Fix) top, usage, types, helpers).run());
  }

  private final class Visit {
    private final Node.Fix top;
    private final Usage usage;
    private final Types types;
    private final Helpers helpers;
    private final Set<Variable> own;
    private final NewGlobals globals = new NewGlobals();

    Visit(Node.Fix top, Usage usage, Types types, Helpers helpers) {
      this.top = top;
      this.own = new HashSet<>(top.variables());
      this.usage = usage;
      this.types = types;
      this.helpers = helpers;
    }

    Node run() {
      return globals.addTo((Node.Fix) rewrite(top));
    }

    private Node rewrite(Node original) {
      if (Nodes.isAtom(original)) {
        return original;
      }
      Node node = Nodes.map(original, this::rewrite);
      Node.Clause helper = helpers.calledBy(original);
      if (helper == null || !pays((Node.Call) original, helper)) {
        return node;
      }
      Variable name = Objects.requireNonNull(Nodes.calledVariable(node));
      Node.Lambda lambda = Objects.requireNonNull(usage.lambda(name));
      // A copy stays in the unit of its original, whose private members it uses.
      if (!lambda.isPlain() || lambda.origin() != Node.Origin.SOURCE || !own.contains(name)) {
        return node;
      }
      Key key =
          new Key(
              name,
              ((Node.Call) original)
                  .operands().stream().map(each -> types.of(each).java()).toList());
      Variable copy = copies.computeIfAbsent(key, unused -> copy(name, lambda));
      return new Node.Call(
          node.span(), new Node.Ref(node.span(), copy), ((Node.Call) node).operands());
    }

    /** Only a call that is unboxed from end to end is worth a second method. */
    private boolean pays(Node.Call call, Node.Clause helper) {
      return types.of(call).isUnboxedNumber()
          && IntStream.range(0, call.operands().size())
              .anyMatch(
                  i ->
                      types.of(call.operands().get(i)).isUnboxedNumber()
                          && !types.of(helper.formals().required().get(i)).isUnboxedNumber());
    }

    private Variable copy(Variable name, Node.Lambda original) {
      Node.Lambda copy = (Node.Lambda) new Copier(Map.of()).copy(original);
      Variable unboxed = new Variable(name.name() + "-unboxed", name.span(), true);
      globals.add(
          name,
          unboxed,
          new Node.Lambda(copy.span(), name.name(), Node.Origin.UNBOXED, copy.clauses()));
      return unboxed;
    }
  }
}
