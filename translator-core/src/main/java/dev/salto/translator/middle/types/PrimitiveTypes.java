package dev.salto.translator.middle.types;

import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import dev.salto.translator.model.primitive.PrimitiveProcedure.Overload;
import java.util.ArrayList;
import java.util.List;

/** The result types of primitive calls, and the overloads that serve them. */
public final class PrimitiveTypes {
  private PrimitiveTypes() {}

  /** The overload that takes the most of these arguments unboxed. */
  public static Overload overload(PrimitiveProcedure primitive, List<TypeName> arguments) {
    Overload best = primitive.general(arguments.size()).orElseThrow();
    int bestMatches = 0;
    for (Overload candidate : primitive.overloads()) {
      int matches = candidate.variadic() ? -1 : unboxedMatches(candidate, arguments);
      if (matches > bestMatches) {
        best = candidate;
        bestMatches = matches;
      }
    }
    return best;
  }

  private static int unboxedMatches(Overload overload, List<TypeName> arguments) {
    int matches = overload.accepts(arguments.size()) ? 0 : -1;
    for (int i = 0; matches >= 0 && i < arguments.size(); i++) {
      Class<?> parameter = overload.parameters().get(i);
      if (parameter != Object.class) {
        TypeName wanted = parameter == long.class ? TypeName.LONG : TypeName.DOUBLE;
        matches = wanted.equals(arguments.get(i)) ? matches + 1 : -1;
      }
    }
    return matches;
  }

  static Type result(Node.Prim prim, List<Type> operands) {
    PrimitiveProcedure primitive = prim.primitive();
    if (primitive.effect() == Primitive.Effect.DIVERGES || hasNoValue(operands)) {
      return Type.NONE;
    }
    Type numeric = NumericTypes.result(prim, operands);
    // Fixnums wrap round, so a bound holds for them only if it is within a long.
    if (numeric != null && (numeric.isLong() || !primitive.has(Trait.FIXNUMS_ONLY))) {
      return numeric;
    }
    List<TypeName> arguments = new ArrayList<>(operands.size());
    for (Type operand : operands) {
      arguments.add(operand.java());
    }
    Overload overload = overload(primitive, arguments);
    Class<?> result = overload.method().getReturnType();
    if (result == long.class) {
      Class<?> general = primitive.general(operands.size()).orElseThrow().method().getReturnType();
      return general == long.class ? NumericTypes.declared(primitive) : Type.integer(Range.ALL);
    } else if (result == boolean.class) {
      return Type.BOOLEAN;
    } else if (result == double.class) {
      return Type.DOUBLE;
    } else if (result == Pair.class) {
      return Type.PAIR;
    } else if (primitive.is(Intrinsic.START_LIST) || primitive.is(Intrinsic.START_RECURSIVE_LIST)) {
      return Type.LIST_BUILDER;
    }
    return result == void.class ? Type.VOID : Type.OBJECT;
  }

  private static boolean hasNoValue(List<Type> operands) {
    for (Type operand : operands) {
      if (operand.kind() == Type.Kind.NONE) {
        return true;
      }
    }
    return false;
  }
}
