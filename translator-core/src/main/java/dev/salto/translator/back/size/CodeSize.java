package dev.salto.translator.back.size;

import com.palantir.javapoet.TypeName;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JField;
import dev.salto.translator.model.javatree.JMethod;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.Stmts;
import java.util.List;

/** The bytes of bytecode that javac makes of a Java tree. It is close, not exact. */
final class CodeSize {
  /** The instructions that store one element of an array, as of a varargs call. */
  private static final int ELEMENT = 4;

  private static final int BOXING = 3;
  private static final int JUMP = 3;

  /** A string label is tested by its hash code and by {@code equals}, and then switched on. */
  private static final int STRING_LABEL = 30;

  private static final int NUMBER_LABEL = 12;

  private CodeSize() {}

  static int of(JMethod method) {
    int[] bytes = {8};
    Stmts.forEach(method.body(), statement -> bytes[0] += of(statement));
    return bytes[0];
  }

  /** What a field adds to its class's initialiser. */
  static int of(JField field) {
    return field.init() == null ? 0 : of(field.init()) + BOXING + 3;
  }

  private static int of(JStmt statement) {
    int bytes = 0;
    for (JExpr expression : Stmts.expressions(statement)) {
      bytes += of(expression);
    }
    if (statement instanceof JStmt.Switch choice) {
      for (List<String> labels : choice.labels()) {
        bytes +=
            JUMP
                + labels.stream()
                    .mapToInt(label -> label.startsWith("\"") ? STRING_LABEL : NUMBER_LABEL)
                    .sum();
      }
      return bytes + STRING_LABEL;
    } else if (statement instanceof JStmt.ForEach) {
      return bytes + 30;
    }
    return statement instanceof JStmt.Comment
        ? 0
        : bytes + (Stmts.blocks(statement).isEmpty() ? 3 : 2 * JUMP);
  }

  private static int of(JExpr expression) {
    List<JExpr> children = Exprs.children(expression);
    int bytes = own(expression, children);
    for (JExpr child : children) {
      bytes += of(child) + (isBoxedIn(expression, child) ? BOXING : 0);
    }
    return bytes;
  }

  private static boolean isBoxedIn(JExpr parent, JExpr child) {
    return child.type().isPrimitive()
        && !child.type().equals(TypeName.INT)
        && !parent.type().isPrimitive();
  }

  private static int own(JExpr expression, List<JExpr> children) {
    if (expression instanceof JExpr.Local) {
      return 2;
    } else if (expression instanceof JExpr.NewArray) {
      return 5 + ELEMENT * children.size();
    } else if (expression instanceof JExpr.StaticCall call) {
      // The tree does not tell varargs apart, but only the runtime has any.
      boolean spreads = children.size() > 3 && call.owner().packageName().startsWith("dev.salto");
      return spreads ? 8 + ELEMENT * children.size() : 3;
    } else if (expression instanceof JExpr.New || expression instanceof JExpr.Anonymous) {
      return 7;
    } else if (expression instanceof JExpr.InstanceOf test) {
      return test.binding() == null ? 3 : 14;
    } else if (expression instanceof JExpr.Conditional || expression instanceof JExpr.Cast) {
      return 6;
    }
    return 3;
  }
}
