package dev.salto.translator.middle.optimize;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.NewGlobals;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import dev.salto.translator.model.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The procedures that stand for iterations with a global procedure or a primitive. Equal ones share
 * a method, so each use stays one call and HotSpot still sees which procedure the loop calls.
 */
final class IterationHelpers {
  private record Key(Iteration.Kind kind, Object procedure) {}

  private final Map<Key, Variable> names = new HashMap<>();
  private final NewGlobals globals = new NewGlobals();

  /** A call of the helper, whose body {@code loop} makes; null if that gives null. */
  @Nullable Node call(Iteration it, Function<Iteration, @Nullable Node> loop) {
    Span span = it.span();
    Object procedure =
        it.procedure() instanceof Node.PrimRef ref
            ? ref.primitive()
            : ((Node.Ref) it.procedure()).variable();
    Key key = new Key(it.kind(), procedure);
    Variable helper = names.get(key);
    if (helper == null) {
      List<Variable> parameters =
          (it.kind() == Iteration.Kind.FOLD ? Stream.of("seed", "items") : Stream.of("items"))
              .map(name -> new Variable(name, span, false))
              .toList();
      Node body =
          loop.apply(
              new Iteration(span, it.kind(), it.procedure(), Node.refs(span, parameters))
                  .withLambda());
      if (body == null) {
        return null;
      }
      String subject =
          procedure instanceof PrimitiveProcedure primitive
              ? primitive.javaName()
              : JavaNames.inCode(procedure.toString());
      helper = new Variable(it.kind().schemeName() + "-" + subject, span, true);
      names.put(key, helper);
      globals.add(
          null,
          helper,
          Node.lambda(span, it.kind().schemeName(), Node.Origin.MAPPING, parameters, body));
    }
    return new Node.Call(span, it.ref(helper), it.operands());
  }

  /** A unit's tree with the helpers as further globals. */
  Node addTo(Node.Fix top) {
    return globals.addTo(top);
  }
}
