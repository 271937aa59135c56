package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.translator.middle.types.IndexFacts;
import dev.salto.translator.middle.types.PrimitiveTypes;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.TypeNames;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import dev.salto.translator.model.primitive.PrimitiveProcedure.Overload;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls primitives so that javac chooses the intended overload. */
final class PrimitiveCalls {

  private PrimitiveCalls() {}

  /** A call of a primitive that calls no procedure, as a Java operator if there is one. */
  static JExpr firstOrder(Node.Prim prim, List<JExpr> values, Types types) {
    if (prim.primitive().is(Intrinsic.IS_FIXNUM) && types.of(prim.operands().get(0)).isFixnum()) {
      return Exprs.bool(true);
    }

    JExpr building = listBuilding(prim.primitive(), values);
    if (building != null) {
      return building;
    }
    List<JExpr> operands = new ArrayList<>(values);
    for (int i = 0; i < operands.size(); i++) {
      Type type = types.of(prim.operands().get(i));
      boolean needlessCast = IndexFacts.isIndexing(prim) && operands.get(i) instanceof JExpr.Local;
      if (type.isUnboxedNumber()
          && !needlessCast
          && takesUnboxed(prim.primitive(), operands.size(), i)) {
        operands.set(i, Exprs.typed(operands.get(i), type.java()));
      }
    }
    JExpr operation = Operators.apply(prim, operands, types);
    return operation != null ? operation : call(prim.primitive(), Exprs.integer(0), operands);
  }

  private static @Nullable JExpr listBuilding(PrimitiveProcedure primitive, List<JExpr> operands) {
    ClassName type = RuntimeApi.LIST_BUILDER;
    if (primitive.is(Intrinsic.START_LIST)) {
      return new JExpr.New(type, List.of());
    } else if (primitive.is(Intrinsic.START_RECURSIVE_LIST)) {
      return new JExpr.StaticCall(type, "forRecursion", List.of(), type);
    }
    boolean adds = primitive.is(Intrinsic.ADD_TO_LIST);
    if (!adds && !primitive.is(Intrinsic.END_LIST)) {
      return null;
    }
    String name = adds ? "add" : operands.size() == 1 ? "toList" : "endWith";
    return new JExpr.MethodCall(
        Exprs.assignable(operands.get(0), type),
        name,
        operands.subList(1, operands.size()),
        adds ? TypeName.VOID : ClassName.OBJECT);
  }

  static JExpr list(List<JExpr> elements) {
    return elements.isEmpty() ? RuntimeApi.special(Special.NIL) : call(Intrinsic.LIST, elements);
  }

  static JExpr call(Intrinsic intrinsic, List<JExpr> operands) {
    return call(intrinsic.primitive(), Exprs.integer(0), operands);
  }

  static JExpr call(PrimitiveProcedure primitive, JExpr stack, List<JExpr> operands) {
    Overload chosen = PrimitiveTypes.overload(primitive, Exprs.types(operands));
    boolean contested = false;
    boolean variadic = false;
    for (Overload other : primitive.overloads()) {
      contested |= other != chosen && mayApply(other, operands);
      variadic |= other.variadic();
    }
    List<JExpr> arguments = new ArrayList<>();
    for (JExpr operand : operands) {
      int index = arguments.size();
      TypeName type = operand.type();
      if (index < chosen.parameters().size() && chosen.parameters().get(index) != Object.class) {
        arguments.add(Exprs.compact(operand));
      } else if (Exprs.isPrimitiveOrBox(type) || isMixed(operand)) {
        arguments.add(contested ? Exprs.boxed(operand) : operand);
      } else {
        arguments.add(
            variadic && type.equals(RuntimeApi.OBJECT_ARRAY) ? Exprs.asObject(operand) : operand);
      }
    }
    return invoke(primitive, chosen, stack, arguments);
  }

  static JExpr invoke(
      PrimitiveProcedure primitive, Overload overload, JExpr stack, List<JExpr> arguments) {
    return new JExpr.StaticCall(
        TypeNames.ofClass(primitive.owner()),
        primitive.javaName(),
        primitive.callsProcedures() ? Exprs.prepend(stack, arguments) : arguments,
        TypeNames.of(overload.method().getReturnType()));
  }

  /** javac matches the arms of such a conditional against a parameter one by one. */
  private static boolean isMixed(JExpr operand) {
    return operand instanceof JExpr.Conditional choice
        && Stream.of(choice.then(), choice.otherwise())
            .anyMatch(arm -> Exprs.isPrimitiveOrBox(arm.type()) || isMixed(arm));
  }

  private static boolean takesUnboxed(PrimitiveProcedure primitive, int count, int index) {
    for (Overload overload : primitive.overloads()) {
      if (!overload.variadic()
          && overload.accepts(count)
          && overload.parameters().get(index) != Object.class) {
        return true;
      }
    }
    return Operators.isEquivalence(primitive) || primitive.result() == Numeric.Result.LOW_BITS;
  }

  /** Whether javac could take this overload for the operands, by boxing or widening. */
  private static boolean mayApply(Overload overload, List<JExpr> operands) {
    if (overload.variadic() || !overload.accepts(operands.size())) {
      return false;
    }
    for (int i = 0; i < operands.size(); i++) {
      TypeName type = operands.get(i).type();
      if (overload.parameters().get(i) != Object.class && !Exprs.isPrimitiveOrBox(type)) {
        return false;
      }
    }
    return true;
  }
}
