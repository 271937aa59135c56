package dev.salto.translator.middle.types;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The inferred types of a module's variables, nodes and record fields. */
public final class Types {
  /** Knows nothing, so that nothing is unboxed. */
  public static final Types UNKNOWN = new Types(place -> Type.OBJECT, Map.of(), Set.of());

  /** For variables, fields and the elements of vectors. */
  private final Function<Object, Type> places;

  private final Map<Node, Type> nodes;
  private final Set<Field> floatFields;

  Types(Function<Object, Type> places, Map<Node, Type> nodes, Set<Field> floatFields) {
    this.places = places;
    this.nodes = nodes;
    this.floatFields = floatFields;
  }

  public Type of(Variable variable) {
    return places.apply(variable);
  }

  public Type of(Node node) {
    return nodes.getOrDefault(node, Type.OBJECT);
  }

  public Type of(Field field) {
    return places.apply(field);
  }

  public Type of(PrivateVectors.Elements elements) {
    return places.apply(elements);
  }

  /** Whether the field takes any value, but is expected to hold a float and keeps that unboxed. */
  public boolean expectsFloats(Field field) {
    return floatFields.contains(field);
  }
}
