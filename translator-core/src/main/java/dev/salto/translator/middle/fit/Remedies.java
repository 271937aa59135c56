package dev.salto.translator.middle.fit;

import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What {@link FitLimits} must do to the procedures whose Java was measured and found too large. A
 * procedure is known by its span, which is the same each time that the passes run.
 */
public final class Remedies {
  /**
   * The weight of a piece before anything is measured. Weights are about twice the real bytes; see
   * {@link SplitLargeProcedures}.
   */
  static final int USUAL_LIMIT = 12_000;

  /** About a dozen calls. */
  private static final int LEAST_LIMIT = 300;

  private final Map<Span, Integer> limits = new HashMap<>();
  private final Map<Span, Integer> bodyLimits = new HashMap<>();
  private final Set<Span> gathering = new HashSet<>();
  private final Set<Span> changed = new HashSet<>();
  private boolean sharesScopes = true;
  private boolean scopesChanged;

  /** Asks for smaller pieces of a routine that came out {@code excess} times too long. */
  public void shorten(Routine routine, double excess) {
    Function whole = whole(routine);
    Map<Span, Integer> table = whole.kind() == Function.Kind.BODY ? bodyLimits : limits;
    Span span = key(whole);
    int limit = table.getOrDefault(span, USUAL_LIMIT);
    if (limit > LEAST_LIMIT && changed.add(span)) {
      table.put(span, Math.max(LEAST_LIMIT, (int) (limit / (excess * 1.5))));
    }
  }

  /** Asks for {@link GatherOperands} in a routine; false if that has been tried. */
  public boolean gather(Routine routine) {
    Span span = key(whole(routine));
    if (gathering.add(span)) {
      changed.add(span);
    }
    return changed.contains(span);
  }

  /**
   * Asks for static methods, which can move to another class, in place of those of a scope's class.
   */
  public void shareNoScopes() {
    scopesChanged |= sharesScopes;
    sharesScopes = false;
  }

  public boolean sharesScopes() {
    return sharesScopes;
  }

  /** Whether anything new was asked for since the last call. Only so much can be. */
  public boolean takeChanges() {
    boolean any = !changed.isEmpty() || scopesChanged;
    scopesChanged = false;
    changed.clear();
    return any;
  }

  private static Function whole(Routine routine) {
    Function function = routine.function();
    while (function.lambda().origin() == Node.Origin.PART) {
      function = Objects.requireNonNull(function.parent());
    }
    return function;
  }

  private static Span key(Function function) {
    return function.kind() == Function.Kind.BODY
        ? function.unit().source().span()
        : function.lambda().span();
  }

  int limit(IrUnit unit) {
    return bodyLimits.getOrDefault(unit.source().span(), USUAL_LIMIT);
  }

  /** A lambda counts with a span around it, since later passes may write it out in that place. */
  int limit(Node.Lambda lambda) {
    return limits.isEmpty()
        ? USUAL_LIMIT
        : limits.entrySet().stream()
            .filter(entry -> entry.getKey().contains(lambda.span()))
            .mapToInt(Map.Entry::getValue)
            .min()
            .orElse(USUAL_LIMIT);
  }

  boolean gathersAny() {
    return !gathering.isEmpty();
  }

  boolean gathers(IrUnit unit, Node node) {
    return gathering.contains(unit.source().span())
        || gathering.stream().anyMatch(span -> span.contains(node.span()));
  }
}
