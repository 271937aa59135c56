package dev.salto.translator.middle.specialize;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.translator.middle.types.PrivateVectors;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.Primitives;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes each {@linkplain PrivateVectors private vector} of small integers, floats or booleans a
 * Java array of that type.
 */
record UnboxVectors(PrivateVectors vectors, Types types) {
  List<IrUnit> apply(List<IrUnit> module) {
    return module.stream().map(this::rewrite).toList();
  }

  private IrUnit rewrite(IrUnit unit) {
    List<IrUnit.Constant> constants =
        unit.constants().stream()
            .map(each -> new IrUnit.Constant(each.variable(), rewrite(each.init())))
            .toList();
    boolean same =
        IntStream.range(0, constants.size())
            .allMatch(i -> constants.get(i).init() == unit.constants().get(i).init());
    return new IrUnit(
        unit.source(),
        same ? unit.constants() : constants,
        unit.variables(),
        (Node.Fix) rewrite(unit.top()),
        unit.linked());
  }

  private Node rewrite(Node original) {
    if (Nodes.isAtom(original)) {
      return original;
    }
    Node node = Nodes.map(original, this::rewrite);
    PrivateVectors.Elements elements = vectors.elements(original);
    TypeName held = elements == null ? ClassName.OBJECT : types.of(elements).java();
    if (!held.isPrimitive()) {
      return node;
    }
    Node.Prim prim = (Node.Prim) node;
    String name = prim.primitive().name();
    if (prim.primitive().is(Intrinsic.VECTOR_LENGTH)
        || prim.primitive().is(Intrinsic.VECTOR_SIZE)) {
      return new Node.Prim(
          prim.span(), Primitives.named("%unboxed-vector-length"), prim.operands().subList(0, 1));
    }
    String kind = prim.primitive().is(Intrinsic.VECTOR_FILL) ? "unboxed" : held.toString();
    return new Node.Prim(
        prim.span(),
        Primitives.named("%" + name.replace("vector", kind + "-vector")),
        prim.operands());
  }
}
