package dev.salto.translator.model.ir;

import dev.salto.translator.model.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The procedures that a pass adds to a unit's top level. */
public final class NewGlobals {
  private record Global(Variable name, Node.Lambda lambda) {}

  /** By the global that they are to follow; under null, those for the end. */
  private final Map<@Nullable Variable, List<Global>> following = new HashMap<>();

  /** Adds one, which a reader will find after {@code original}, or else last. */
  public void add(@Nullable Variable original, Variable name, Node.Lambda lambda) {
    following.computeIfAbsent(original, key -> new ArrayList<>()).add(new Global(name, lambda));
  }

  /** The top level with them; the same node if there are none. */
  public Node.Fix addTo(Node.Fix top) {
    if (following.isEmpty()) {
      return top;
    }
    List<Global> all = new ArrayList<>();
    for (int i = 0; i < top.variables().size(); i++) {
      all.add(new Global(top.variables().get(i), top.lambdas().get(i)));
      all.addAll(following.getOrDefault(top.variables().get(i), List.of()));
    }
    all.addAll(following.getOrDefault(null, List.of()));
    return new Node.Fix(
        top.span(),
        all.stream().map(Global::name).toList(),
        all.stream().map(Global::lambda).toList(),
        top.body());
  }
}
