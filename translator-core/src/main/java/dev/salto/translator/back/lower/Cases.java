package dev.salto.translator.back.lower;

import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Char;
import dev.salto.runtime.Literals;
import dev.salto.runtime.Symbol;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JavaText;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Lowers {@code case}: a {@code switch} if its data are of one kind, else a chain of tests. */
record Cases(MethodLowering method) {
  /** Up to this many symbols, comparing each is faster than hashing a name. */
  private static final int FEW_SYMBOLS = 8;

  private static final int MAX_LABEL_LENGTH = 1000;

  void lower(Node.Case choice, Target target, Block out) {
    JExpr key = method.expressions.value(choice.key(), "key", out);
    List<Object> data = choice.data().stream().flatMap(List::stream).toList();
    Set<String> selectors = data.stream().map(Cases::selector).collect(Collectors.toSet());
    String selector = selectors.size() == 1 ? selectors.iterator().next() : "";
    if (selector.isEmpty() || (data.get(0) instanceof Symbol && data.size() <= FEW_SYMBOLS)) {
      chain(choice, method.locals.named(key, "key", out), target, out);
      return;
    }
    List<List<String>> labels = new ArrayList<>();
    choice.data().forEach(each -> labels.add(each.stream().map(Cases::label).toList()));
    labels.add(List.of());
    JExpr selected = Exprs.call(Literals.class, selector, TypeName.INT, key);
    out.add(new JStmt.Switch(method.from(choice, selected), labels, bodies(choice, target)));
  }

  private List<List<JStmt>> bodies(Node.Case choice, Target target) {
    return Nodes.children(choice).stream()
        .skip(1)
        .map(body -> method.statements.block(body, target))
        .toList();
  }

  private void chain(Node.Case choice, JExpr key, Target target, Block out) {
    List<List<JStmt>> bodies = bodies(choice, target);
    List<JStmt> chain = bodies.get(bodies.size() - 1);
    for (int i = choice.data().size() - 1; i >= 0; i--) {
      JExpr test =
          choice.data().get(i).stream()
              .map(datum -> matches(key, datum))
              .reduce((first, second) -> Exprs.test(first, "||", second))
              .orElseThrow();
      chain = List.of(new JStmt.If(test, bodies.get(i), chain));
    }
    chain.forEach(out::add);
  }

  private JExpr matches(JExpr key, Object datum) {
    if (datum instanceof Char character) {
      return LiteralOperands.isCharacter(key, character);
    }
    JExpr literal = method.unit.literals.get(datum, "case", method.home);
    return Operators.isUnique(datum)
        ? Exprs.test(Exprs.asObject(key), "==", literal)
        : PrimitiveCalls.call(Intrinsic.IS_EQV, List.of(key, literal));
  }

  /** The method that turns a key into something to switch on; empty if there is none. */
  private static String selector(Object datum) {
    if (datum instanceof Symbol symbol) {
      return symbol.name().isEmpty() || symbol.name().length() > MAX_LABEL_LENGTH
          ? ""
          : "symbolName";
    } else if (datum instanceof Long number) {
      return number > Integer.MIN_VALUE && number <= Integer.MAX_VALUE ? "smallIntegerOf" : "";
    }
    return datum instanceof Char ? "codePointOf" : "";
  }

  private static String label(Object datum) {
    if (datum instanceof Symbol symbol) {
      return JavaText.stringLiteral(symbol.name());
    }
    return datum instanceof Char character
        ? JavaText.codePointLiteral(character.codePoint)
        : datum.toString();
  }
}
