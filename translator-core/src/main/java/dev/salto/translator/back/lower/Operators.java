package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Char;
import dev.salto.runtime.Special;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.TypeNames;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The primitive calls that are Java operators, given the types of their operands. */
final class Operators {
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private Operators() {}

  static boolean isEquivalence(PrimitiveProcedure primitive) {
    return primitive.has(Trait.EQUIVALENCE);
  }

  /** Whether the value is equivalent only to itself, so that {@code ==} compares it. */
  static boolean isUnique(Object value) {
    return value instanceof Symbol || value instanceof Char || value instanceof Special;
  }

  static @Nullable JExpr apply(Node.Prim prim, List<JExpr> operands, Types types) {
    Type result = types.of(prim);
    if ((prim.primitive().has(Trait.FIXNUMS_ONLY) && !allAre(TypeName.LONG, operands))
        || (prim.primitive().has(Trait.FLONUMS_ONLY) && !allAre(TypeName.DOUBLE, operands))) {
      return null;
    }
    return switch (operands.size()) {
      case 1 -> unary(prim.primitive(), operands.get(0), result);
      case 2 -> binary(prim, operands.get(0), operands.get(1), types);
      default -> null;
    };
  }

  private static @Nullable JExpr unary(PrimitiveProcedure primitive, JExpr operand, Type result) {
    if (primitive.is(Intrinsic.AS_FIXNUM) || primitive.is(Intrinsic.AS_FLONUM)) {
      return Exprs.typed(
          operand, primitive.is(Intrinsic.AS_FIXNUM) ? TypeName.LONG : TypeName.DOUBLE);
    } else if (primitive.is(Intrinsic.IS_FLONUM) && operand.type().equals(ClassName.OBJECT)) {
      return new JExpr.InstanceOf(operand, TypeNames.ofClass(Double.class), null);
    } else if (primitive.is(Intrinsic.IS_FLONUM) && operand.type().equals(TypeName.DOUBLE)) {
      return Exprs.bool(true);
    } else if (!isNumber(operand)) {
      return null;
    }
    Numeric.Operator operator = primitive.operator();
    return switch (operator) {
      case EQUAL, LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          primitive.general(2).isPresent()
              ? null
              : Exprs.test(operand, operator.symbol(), Exprs.integer(0));
      case SUBTRACT -> result.java().equals(operand.type()) ? new JExpr.Unary("-", operand) : null;
      case TO_DOUBLE -> isLong(operand) ? new JExpr.Cast(TypeName.DOUBLE, operand) : operand;
      case NONE, ADD, MULTIPLY, DIVIDE, QUOTIENT, REMAINDER, AND, OR, XOR, SHIFT -> null;
    };
  }

  private static @Nullable JExpr binary(Node.Prim prim, JExpr left, JExpr right, Types types) {
    Type result = types.of(prim);
    if (isEquivalence(prim.primitive())) {
      return equivalence(prim, left, right);
    } else if (!isNumber(left) || !isNumber(right)) {
      return null;
    }
    String symbol = prim.primitive().operator().symbol();
    boolean integers = isLong(left) && isLong(right);
    boolean small =
        isSmallLiteral(prim.operands().get(0)) || isSmallLiteral(prim.operands().get(1));
    return switch (prim.primitive().operator()) {
      case EQUAL, LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          left.type().equals(right.type()) || small
              ? operation(left, symbol, right, TypeName.BOOLEAN)
              : null;
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> {
        if (integers) {
          yield result.isLong() ? operation(left, symbol, right, TypeName.LONG) : null;
        }
        // javac warns of a division by the integer zero even in floating point.
        yield Nodes.isConstant(prim.operands().get(1), 0L)
            ? null
            : operation(left, symbol, right, TypeName.DOUBLE);
      }
      case AND, OR, XOR -> integers ? operation(left, symbol, right, TypeName.LONG) : null;
      case QUOTIENT, REMAINDER ->
          integers && isPositive(types.of(prim.operands().get(1)))
              ? operation(left, symbol, right, TypeName.LONG)
              : null;
      case SHIFT ->
          integers && result.isLong() ? shift(left, right, types.of(prim.operands().get(1))) : null;
      case NONE ->
          integers
                  && prim.primitive().result() == Numeric.Result.MODULO
                  && types.of(prim.operands().get(0)).isNatural()
                  && isPositive(types.of(prim.operands().get(1)))
              ? operation(left, "%", right, TypeName.LONG)
              : null;
      case TO_DOUBLE -> null;
    };
  }

  private static boolean isPositive(Type type) {
    return type.isLong() && type.range().least() > 0;
  }

  /** Java shifts by the count's low six bits, and in the direction that the operator names. */
  private static @Nullable JExpr shift(JExpr value, JExpr count, Type places) {
    int most = Long.SIZE - 1;
    if (places.isLong() && places.range().isWithin(0, most)) {
      return new JExpr.Binary(value, "<<", Exprs.compact(count), TypeName.LONG);
    }
    return places.isLong() && places.range().isWithin(-most, 0)
        ? new JExpr.Binary(value, ">>", negated(count), TypeName.LONG)
        : null;
  }

  private static JExpr negated(JExpr number) {
    if (number instanceof JExpr.Literal literal && literal.text().startsWith("-")) {
      return Exprs.compact(new JExpr.Literal(literal.text().substring(1), literal.type()));
    } else if (number instanceof JExpr.Binary difference
        && difference.operator().equals("-")
        && difference.right() instanceof JExpr.Literal) {
      return new JExpr.Binary(difference.right(), "-", difference.left(), TypeName.LONG);
    }
    return number instanceof JExpr.Unary negation
        ? negation.operand()
        : new JExpr.Unary("-", number);
  }

  private static @Nullable JExpr equivalence(Node.Prim prim, JExpr left, JExpr right) {
    if (isLong(left) && isLong(right)) {
      return operation(left, "==", right, TypeName.BOOLEAN);
    }
    boolean unique =
        prim.operands().stream()
            .anyMatch(each -> each instanceof Node.Const datum && isUnique(datum.value()));
    return unique ? Exprs.test(Exprs.asObject(left), "==", Exprs.asObject(right)) : null;
  }

  /** One operand keeps its suffix, so that the operation is never done in {@code int}. */
  private static JExpr operation(JExpr left, String operator, JExpr right, TypeName type) {
    JExpr first = right instanceof JExpr.Literal ? left : Exprs.compact(left);
    return new JExpr.Binary(first, operator, Exprs.compact(right), type);
  }

  private static boolean isSmallLiteral(Node node) {
    return node instanceof Node.Const constant
        && constant.value() instanceof Long value
        && -EXACT_IN_DOUBLE <= value
        && value <= EXACT_IN_DOUBLE;
  }

  private static boolean allAre(TypeName type, List<JExpr> operands) {
    return operands.stream().allMatch(operand -> operand.type().equals(type));
  }

  private static boolean isLong(JExpr expression) {
    return expression.type().equals(TypeName.LONG);
  }

  private static boolean isNumber(JExpr expression) {
    return isLong(expression) || expression.type().equals(TypeName.DOUBLE);
  }
}
