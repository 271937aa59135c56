package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import dev.salto.runtime.SchemeString;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JField;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.naming.NamePool;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The constant fields that hold a unit's quoted data. */
final class LiteralPool {

  private final NamePool names;
  private final Map<Object, JExpr.StaticField> fields = new IdentityHashMap<>();
  private final Map<String, JExpr.StaticField> strings = new HashMap<>();

  private final Map<String, JExpr.StaticField> values = new HashMap<>();

  LiteralPool(NamePool names) {
    this.names = names;
  }

  /**
   * The value as an expression. A new field for it goes in {@code home}, and may be named after its
   * {@code use}.
   */
  JExpr get(Object value, String use, Home home) {
    JExpr immediate = Data.immediate(value);
    if (immediate != null) {
      return immediate;
    }
    JExpr.StaticField field =
        value instanceof SchemeString
            ? strings.computeIfAbsent(value.toString(), text -> declare(value, use, home))
            : fields.computeIfAbsent(value, key -> declare(value, use, home));
    return Exprs.again(field);
  }

  /** Several values that are all literals or constants of the runtime, as a failed parse gives. */
  JExpr values(List<JExpr> each, JExpr all, Home home) {
    String words =
        each.stream()
            .map(
                value ->
                    value instanceof JExpr.Literal literal
                        ? literal.text().replaceAll("(?<=\\d)L$", "")
                        : ((JExpr.StaticField) value).name())
            .collect(Collectors.joining(" "));
    return Exprs.again(
        values.computeIfAbsent(
            words,
            key ->
                declare(
                    all,
                    home,
                    JavaNames.constant(
                        "values " + words.replace("-", "minus ").replace(".", " point ")))));
  }

  private JExpr.StaticField declare(Object value, String use, Home home) {
    return declare(Data.build(value), home, ConstantNames.of(value, use));
  }

  private JExpr.StaticField declare(JExpr init, Home home, String... candidates) {
    JVar field = new JVar(names.claim(candidates), ClassName.OBJECT);
    Set<Modifier> modifiers = home.hidden(Modifier.STATIC, Modifier.FINAL);
    home.type().fields().add(new JField(List.of(), modifiers, field, init));
    return new JExpr.StaticField(home.name(), field.name(), field.type(), true);
  }
}
