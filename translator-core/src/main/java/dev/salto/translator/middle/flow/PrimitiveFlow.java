package dev.salto.translator.middle.flow;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.primitives.ListMapping;
import dev.salto.runtime.primitives.PortCalls;
import dev.salto.runtime.primitives.SequenceMapping;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What each primitive does with procedures. One without a rule here is assumed to do anything. */
final class PrimitiveFlow {
  /** Their primitives call the operand that their traits name, with data, and nothing else. */
  private static final Set<Class<?>> PLAIN_CALLERS =
      Set.of(ListMapping.class, SequenceMapping.class, PortCalls.class);

  private final Graph graph;
  private final Cell heap;
  private final Map<PrimitiveProcedure, Consumer<Call>> rules = new HashMap<>();
  private final Callee parameter = this::convertAndRead;
  private final Callee anything = this::callAnything;

  PrimitiveFlow(Graph graph) {
    this.graph = graph;
    this.heap = graph.heap;
    rule(Intrinsic.APPLY, this::apply);
    rule(Intrinsic.CALL_CC, this::callWithContinuation);
    rule(Intrinsic.CALL_WITH_ESCAPE, this::callWithEscape);
    rule(Intrinsic.CALL_WITH_VALUES, this::callWithValues);
    rule(Intrinsic.DELAY, call -> call.pass(0, graph.delayed));
    rule(Intrinsic.DELAY_FORCE, call -> call.pass(0, graph.delayed));
    rule(Intrinsic.DYNAMIC_WIND, this::dynamicWind);
    rule(Intrinsic.FORCE, this::force);
    rule(Intrinsic.GUARD, this::guard);
    rule(Intrinsic.MAKE_PARAMETER, this::makeParameter);
    rule(Intrinsic.PARAMETERIZE, this::parameterize);
    rule(Intrinsic.RAISE_CONTINUABLE, this::raiseContinuable);
    rule(Intrinsic.TRY_CATCH, this::tryCatch);
    rule(Intrinsic.VALUES, call -> call.pass(0, call.result()));
    rule(Intrinsic.WITH_EXCEPTION_HANDLER, this::withHandler);
    List.of(Intrinsic.MEMBER, Intrinsic.ASSOC, Intrinsic.MEMBER_BY, Intrinsic.ASSOC_BY)
        .forEach(search -> rule(search, this::search));
  }

  private void rule(Intrinsic intrinsic, Consumer<Call> rule) {
    rules.put(intrinsic.primitive(), rule);
  }

  /** Whether no procedure can pass through it or be called by it. */
  static boolean isInert(PrimitiveProcedure primitive) {
    return !primitive.callsProcedures()
        && (primitive.group() != Numeric.Group.OTHER
            || (!stores(primitive) && !mayReturn(primitive, Procedure.class)));
  }

  static boolean rejectsProcedures(PrimitiveProcedure primitive) {
    return !primitive.callsProcedures()
        && primitive.effect() != Primitive.Effect.TOTAL
        && !primitive.is(Intrinsic.VALUES);
  }

  private static boolean stores(PrimitiveProcedure primitive) {
    return switch (primitive.effect()) {
      case TOTAL, PURE, READS -> false;
      case ALLOCATES, WRITES, DIVERGES -> true;
    };
  }

  private static boolean mayReturn(PrimitiveProcedure primitive, Class<?> type) {
    return primitive.overloads().stream()
        .map(overload -> overload.method().getReturnType())
        .anyMatch(result -> result.isAssignableFrom(type) || type.isAssignableFrom(result));
  }

  /**
   * A primitive as a value. Its calls share one call of it, or {@code apply} could make no end of
   * them.
   */
  Callee valueOf(PrimitiveProcedure primitive) {
    Cell arguments = graph.cell();
    Call shared = new Call(List.of(), arguments, graph.cell(), graph.cell());
    if (rejectsProcedures(primitive)) {
      arguments.flowTo(graph.irritants);
    }
    if (!isInert(primitive)) {
      connect(primitive, shared);
    }
    return call -> {
      call.pass(0, arguments);
      call.follow(shared);
    };
  }

  /**
   * A procedure of {@code define-java}. It is a barrier, but may keep a procedure and give it back.
   */
  void callJava(Call call) {
    exchange(call);
    new Call(List.of(), heap, heap, graph.cell()).make(heap);
  }

  void connect(PrimitiveProcedure primitive, Call call) {
    if (primitive.name().endsWith("-irritants")) {
      graph.irritants.flowTo(heap);
    }
    Consumer<Call> rule = rules.get(primitive);
    if (rule != null) {
      rule.accept(call);
    } else if (primitive.has(Trait.CAPTURES)) {
      graph.runsUnseenCode = true;
    } else if (primitive.callsProcedures() && PLAIN_CALLERS.contains(primitive.owner())) {
      callWithData(primitive, call);
    } else if (primitive.callsProcedures()) {
      callAnything(call);
      call.result().add(anything);
    } else {
      call.pass(0, stores(primitive) ? heap : call.result());
      if (!primitive.has(Trait.CONSTRUCTS)) {
        heap.flowTo(call.result());
      }
      if (primitive.overloads().stream().anyMatch(PrimitiveFlow::makesProcedure)) {
        call.result().add(anything);
      }
    }
  }

  private static boolean makesProcedure(PrimitiveProcedure.Overload overload) {
    return Procedure.class.isAssignableFrom(overload.method().getReturnType());
  }

  private void callAnything(Call call) {
    exchange(call);
    Call inner = new Call(List.of(), heap, heap, call.effect());
    List.of(heap, graph.delayed, graph.converters).forEach(inner::make);
    graph.dynamicEffect.flowTo(call.effect());
  }

  private void exchange(Call call) {
    call.pass(0, heap);
    heap.flowTo(call.result());
  }

  private void callWithData(PrimitiveProcedure primitive, Call call) {
    int count = call.arguments().size();
    Cell procedure =
        primitive.has(Trait.CALLS_FIRST)
            ? call.argument(0)
            : call.argument(call.spread() == null ? count - 1 : count);
    new Call(List.of(), heap, call.result(), call.effect()).make(procedure);
    if (!primitive.is(Intrinsic.FOR_EACH)) {
      call.result().flowTo(heap);
    }
    if (primitive.owner() == PortCalls.class) {
      graph.dynamicEffect.flowTo(call.effect());
    }
  }

  private void search(Call call) {
    Cell key = Objects.requireNonNull(call.argument(0));
    new Call(List.of(key, heap), null, graph.cell(), call.effect()).make(call.argument(2));
  }

  private void apply(Call call) {
    Cell arguments = graph.cell();
    call.pass(1, arguments);
    heap.flowTo(arguments);
    new Call(List.of(), arguments, call.result(), call.effect()).make(call.argument(0));
  }

  private void callWithValues(Call call) {
    Cell values = graph.cell();
    new Call(List.of(), null, values, call.effect()).make(call.argument(0));
    new Call(List.of(), values, call.result(), call.effect()).make(call.argument(1));
  }

  private void callWithContinuation(Call call) {
    call.effect().add(Graph.CAPTURE);
    callWithEscape(call);
  }

  private void callWithEscape(Call call) {
    Callee continuation =
        jump -> {
          jump.pass(0, call.result());
          graph.dynamicEffect.flowTo(jump.effect());
        };
    graph.dynamicEffect.flowTo(call.effect());
    new Call(List.of(graph.cellOf(continuation)), null, call.result(), call.effect())
        .make(call.argument(0));
  }

  /** Runs a thunk in an extent at whose edge a capturing handler or winder may be resumed. */
  private void enter(Call call, @Nullable Cell thunk) {
    graph.dynamicEffect.flowTo(call.effect());
    new Call(List.of(), null, call.result(), call.effect()).make(thunk);
  }

  private void dynamicWind(Call call) {
    Call winder = new Call(List.of(), null, graph.cell(), graph.dynamicEffect);
    winder.make(call.argument(0));
    winder.make(call.argument(2));
    enter(call, call.argument(1));
  }

  private void withHandler(Call call) {
    new Call(List.of(heap), null, heap, graph.dynamicEffect).make(call.argument(0));
    enter(call, call.argument(1));
  }

  private void guard(Call call) {
    Cell clause = graph.cell();
    new Call(List.of(heap), null, clause, graph.dynamicEffect).make(call.argument(1));
    enter(call, call.argument(0));
    enter(call, clause);
  }

  private void tryCatch(Call call) {
    int last = call.arguments().size() - 1;
    if (last > 1) {
      new Call(List.of(heap), null, graph.cell(), graph.dynamicEffect).make(call.argument(1));
    }
    enter(call, call.argument(0));
    new Call(List.of(heap), null, call.result(), call.effect()).make(call.argument(last));
  }

  private void raiseContinuable(Call call) {
    exchange(call);
    graph.dynamicEffect.flowTo(call.effect());
  }

  private void force(Call call) {
    exchange(call);
    new Call(List.of(), null, heap, call.effect()).make(graph.delayed);
  }

  private void makeParameter(Call call) {
    call.pass(1, graph.converters);
    Cell initial = Objects.requireNonNull(call.argument(0));
    initial.flowTo(heap);
    new Call(List.of(initial), null, heap, call.effect()).make(call.argument(1));
    call.result().add(parameter);
  }

  private void convertAndRead(Call call) {
    exchange(call);
    if (call.argument(0) != null) {
      new Call(List.of(heap), null, heap, call.effect()).make(graph.converters);
    }
  }

  private void parameterize(Call call) {
    int last = call.arguments().size() - 1;
    for (int i = 1; i < last; i += 2) {
      call.arguments().get(i).flowTo(heap);
    }
    new Call(List.of(heap), null, heap, call.effect()).make(graph.converters);
    enter(call, call.arguments().get(last));
  }
}
