package dev.salto.translator.middle.types;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node;
import java.util.Map;
import java.util.Set;

/** The inferred types of a module's variables, nodes and record fields. */
public final class Types {
  /** Knows nothing, so that nothing is unboxed. */
  public static final Types UNKNOWN = new Types(Map.of(), Map.of(), Map.of(), Set.of());

  private final Map<Variable, Type> variables;
  private final Map<Node, Type> nodes;

  private final Map<Object, Type> contents;
  private final Set<Field> floatFields;

  Types(
      Map<Variable, Type> variables,
      Map<Node, Type> nodes,
      Map<Object, Type> contents,
      Set<Field> floatFields) {
    this.variables = variables;
    this.nodes = nodes;
    this.contents = contents;
    this.floatFields = floatFields;
  }

  public Type of(Variable variable) {
    return variables.getOrDefault(variable, Type.OBJECT);
  }

  public Type of(Node node) {
    return nodes.getOrDefault(node, Type.OBJECT);
  }

  public Type of(Field field) {
    return contents.getOrDefault(field, Type.OBJECT);
  }

  public Type of(PrivateVectors.Elements elements) {
    return contents.getOrDefault(elements, Type.OBJECT);
  }

  /** Whether the field takes any value, but is expected to hold a float and keeps that unboxed. */
  public boolean expectsFloats(Field field) {
    return floatFields.contains(field);
  }
}
