package dev.salto.translator.model.javatree;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Special;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds and inspects Java expressions. */
public final class Exprs {
  /** Stands for a static type that is neither {@code Object} nor an array nor primitive. */
  public static final ClassName SOME_CLASS = ClassName.get("", "SomeClass");

  private static final Map<String, String> OPPOSITES =
      Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");

  private Exprs() {}

  public static JExpr bool(boolean value) {
    return new JExpr.Literal(String.valueOf(value), TypeName.BOOLEAN);
  }

  public static JExpr integer(int value) {
    return new JExpr.Literal(String.valueOf(value), TypeName.INT);
  }

  public static JExpr string(String text) {
    return new JExpr.Literal(JavaText.stringLiteral(text), TypeNames.ofClass(String.class));
  }

  public static JExpr call(Class<?> owner, String name, TypeName type, JExpr... arguments) {
    return new JExpr.StaticCall(TypeNames.ofClass(owner), name, List.of(arguments), type);
  }

  public static JExpr test(JExpr left, String operator, JExpr right) {
    return new JExpr.Binary(left, operator, right, TypeName.BOOLEAN);
  }

  public static List<JExpr> reads(List<JVar> variables) {
    return variables.stream().map(JVar::read).toList();
  }

  public static List<TypeName> types(List<JExpr> expressions) {
    List<TypeName> types = new ArrayList<>(expressions.size());
    for (JExpr expression : expressions) {
      types.add(expression.type());
    }
    return types;
  }

  public static <T> List<T> prepend(T first, List<? extends T> rest) {
    List<T> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }

  /** The opposite of a test, as a person would write it. */
  public static JExpr not(JExpr test) {
    if (test instanceof JExpr.Unary unary) {
      return unary.operand();
    } else if (test instanceof JExpr.Literal literal) {
      return bool(!Boolean.parseBoolean(literal.text()));
    } else if (test instanceof JExpr.Binary binary) {
      String opposite = OPPOSITES.get(binary.operator());
      // An ordering of doubles has no opposite, because of NaN.
      boolean floating =
          binary.left().type().equals(TypeName.DOUBLE)
              || binary.right().type().equals(TypeName.DOUBLE);
      if (opposite != null && (!floating || opposite.equals("==") || opposite.equals("!="))) {
        return test(binary.left(), opposite, binary.right());
      }
    } else if (test instanceof JExpr.StaticCall call
        && call.owner().canonicalName().equals("dev.salto.runtime.Calls")
        && (call.name().equals("isTrue") || call.name().equals("isFalse"))) {
      String name = call.name().equals("isTrue") ? "isFalse" : "isTrue";
      return new JExpr.StaticCall(call.owner(), name, call.arguments(), call.type());
    }
    return new JExpr.Unary("!", test);
  }

  /** The expression as a value for a variable or parameter of {@code type}. */
  public static JExpr assignable(JExpr value, TypeName type) {
    if (!type.isPrimitive()) {
      return type.equals(ClassName.OBJECT) || type.equals(value.type())
          ? value
          : new JExpr.Cast(type, asObject(value));
    }
    return type.equals(TypeName.LONG) ? compact(typed(value, type)) : typed(value, type);
  }

  /** The expression with exactly the primitive type that inference found for it. */
  public static JExpr typed(JExpr value, TypeName type) {
    if (!type.isPrimitive() || value.type().equals(type)) {
      return value;
    }
    return new JExpr.Cast(type, asObject(value));
  }

  /** The expression with the static type {@code Object}. */
  public static JExpr asObject(JExpr value) {
    if (value instanceof JExpr.Cast cast && cast.operand().type().equals(ClassName.OBJECT)) {
      return cast.operand();
    }
    return value.type().equals(ClassName.OBJECT) ? value : new JExpr.Cast(ClassName.OBJECT, value);
  }

  /** A type test that javac accepts even where it can never hold. */
  public static JExpr instanceOf(JExpr value, TypeName tested, @Nullable JVar binding) {
    JExpr operand = asObject(value);
    return new JExpr.InstanceOf(
        isNarrower(operand) ? new JExpr.Cast(ClassName.OBJECT, operand) : operand, tested, binding);
  }

  /** The constants such as {@code NIL} pass for any object, though javac knows their class. */
  private static boolean isNarrower(JExpr value) {
    return value instanceof JExpr.Conditional choice
        ? isNarrower(choice.then()) && isNarrower(choice.otherwise())
        : !value.type().equals(ClassName.OBJECT)
            || (value instanceof JExpr.StaticField field
                && field.owner().equals(TypeNames.ofClass(Special.class)));
  }

  /** An object as a value of {@code type}. */
  public static JExpr cast(JExpr object, TypeName type) {
    return type.equals(ClassName.OBJECT) ? object : new JExpr.Cast(type, object);
  }

  /** A primitive value as an object that no overload will unbox. */
  public static JExpr boxed(JExpr value) {
    if (value instanceof JExpr.Literal literal && value.type().equals(TypeName.BOOLEAN)) {
      ClassName owner = TypeNames.ofClass(Boolean.class);
      return new JExpr.StaticField(owner, literal.text().toUpperCase(Locale.ROOT), owner, true);
    } else if (value instanceof JExpr.Cast cast && cast.operand().type().equals(ClassName.OBJECT)) {
      return boxed(cast.operand());
    } else if (value instanceof JExpr.Conditional choice && !isPrimitiveOrBox(value.type())) {
      return conditional(choice.test(), boxedArm(choice.then()), boxedArm(choice.otherwise()));
    }
    return asObject(value);
  }

  private static JExpr boxedArm(JExpr arm) {
    return isPrimitiveOrBox(arm.type()) || arm instanceof JExpr.Conditional ? boxed(arm) : arm;
  }

  /** {@code test ? then : otherwise}, without Java's promotion of one arm to the other's type. */
  public static JExpr conditional(JExpr test, JExpr then, JExpr otherwise) {
    if (then.type().equals(otherwise.type())) {
      return new JExpr.Conditional(test, then, otherwise, then.type());
    }
    boolean hasObject =
        then.type().equals(ClassName.OBJECT) || otherwise.type().equals(ClassName.OBJECT);
    boolean promotes = isPrimitiveOrBox(then.type()) && isPrimitiveOrBox(otherwise.type());
    JExpr first = promotes ? asObject(then) : then;
    return new JExpr.Conditional(
        test, first, otherwise, hasObject || promotes ? ClassName.OBJECT : SOME_CLASS);
  }

  public static boolean isPrimitiveOrBox(TypeName type) {
    return type.isPrimitive() || type.isBoxedPrimitive();
  }

  /** Another mention of a field, since tables tell expressions apart by identity. */
  public static JExpr.StaticField again(JExpr.StaticField field) {
    return new JExpr.StaticField(field.owner(), field.name(), field.type(), field.constant());
  }

  /** Drops the suffix of a small {@code long} literal, for a place where Java widens it. */
  public static JExpr compact(JExpr value) {
    if (value instanceof JExpr.Literal literal
        && literal.type().equals(TypeName.LONG)
        && literal.text().endsWith("L")
        && literal.text().length() <= 10) {
      return new JExpr.Literal(literal.text().replace("L", ""), TypeName.LONG);
    }
    return value;
  }

  /** Undoes {@link #compact}, for a place where Java boxes the value. */
  public static JExpr expanded(JExpr value) {
    if (value instanceof JExpr.Conditional choice
        && choice.then() instanceof JExpr.Literal
        && choice.otherwise() instanceof JExpr.Literal
        && choice.type().equals(TypeName.LONG)) {
      return conditional(choice.test(), expanded(choice.then()), expanded(choice.otherwise()));
    }
    return value instanceof JExpr.Literal literal
            && literal.type().equals(TypeName.LONG)
            && !literal.text().endsWith("L")
        ? new JExpr.Literal(literal.text() + "L", TypeName.LONG)
        : value;
  }

  /** Whether javac may take it for a constant, which changes what it deems reachable. */
  public static boolean isConstant(JExpr expression) {
    return !any(
        expression,
        part ->
            part instanceof JExpr.Local
                || isInvocation(part)
                || (part instanceof JExpr.StaticField field
                    && !(field.constant() && field.type().isPrimitive())));
  }

  public static boolean isInvocation(JExpr expression) {
    return expression instanceof JExpr.StaticCall
        || expression instanceof JExpr.MethodCall
        || expression instanceof JExpr.New
        || expression instanceof JExpr.Anonymous;
  }

  public static boolean reads(JExpr expression, JVar variable) {
    return any(expression, part -> part instanceof JExpr.Local use && use.variable() == variable);
  }

  public static boolean any(JExpr expression, Predicate<JExpr> test) {
    if (test.test(expression)) {
      return true;
    }
    List<JExpr> all = children(expression);
    for (int i = 0; i < all.size(); i++) {
      if (any(all.get(i), test)) {
        return true;
      }
    }
    return false;
  }

  public static void forEach(JExpr expression, Consumer<JExpr> visitor) {
    visitor.accept(expression);
    List<JExpr> all = children(expression);
    for (int i = 0; i < all.size(); i++) {
      forEach(all.get(i), visitor);
    }
  }

  /** How deeply calls nest in it. */
  public static int depth(JExpr expression) {
    int deepest = 0;
    for (JExpr child : children(expression)) {
      deepest = Math.max(deepest, depth(child));
    }
    return deepest + 1;
  }

  /** The operands, in the order that Java evaluates them. */
  public static List<JExpr> children(JExpr expression) {
    if (expression instanceof JExpr.Local || expression instanceof JExpr.Literal) {
      return List.of();
    } else if (expression instanceof JExpr.StaticCall call) {
      return call.arguments();
    } else if (expression instanceof JExpr.MethodCall call) {
      return prepend(call.target(), call.arguments());
    } else if (expression instanceof JExpr.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expression instanceof JExpr.Field field) {
      return List.of(field.target());
    } else if (expression instanceof JExpr.New creation) {
      return creation.arguments();
    } else if (expression instanceof JExpr.NewArray array) {
      return array.elements();
    } else if (expression instanceof JExpr.Element element) {
      return List.of(element.array());
    } else if (expression instanceof JExpr.Unary unary) {
      return List.of(unary.operand());
    } else if (expression instanceof JExpr.Conditional choice) {
      return List.of(choice.test(), choice.then(), choice.otherwise());
    } else if (expression instanceof JExpr.Cast cast) {
      return List.of(cast.operand());
    } else if (expression instanceof JExpr.InstanceOf test) {
      return List.of(test.operand());
    } else if (expression instanceof JExpr.Anonymous closure) {
      return reads(List.copyOf(closure.captures().values()));
    } else if (expression instanceof JExpr.MethodRef method && method.receiver() != null) {
      return List.of(method.receiver());
    }
    return expression instanceof JExpr.Lambda lambda ? List.of(lambda.body()) : List.of();
  }

  public static boolean holdsClass(JExpr expression) {
    return any(expression, JExpr.Anonymous.class::isInstance);
  }

  /** Whether the expression calls that static method. */
  public static boolean isCall(JExpr expression, Class<?> owner, String name) {
    return expression instanceof JExpr.StaticCall call
        && call.name().equals(name)
        && call.owner().equals(TypeNames.ofClass(owner));
  }

  /** Whether the value is the variable plus or minus a constant. */
  public static boolean isStep(JVar variable, JExpr value) {
    return value instanceof JExpr.Binary change
        && (change.operator().equals("+") || change.operator().equals("-"))
        && change.left().equals(variable.read())
        && isConstant(change.right());
  }
}
