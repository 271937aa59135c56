package dev.salto.translator.model.javatree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Inspects and rebuilds Java statements. */
public final class Stmts {
  private Stmts() {}

  /** {@code if (test) statement;}. */
  public static JStmt when(JExpr test, JStmt statement) {
    return new JStmt.If(test, List.of(statement), List.of());
  }

  /** The blocks directly inside a statement. */
  public static List<List<JStmt>> blocks(JStmt statement) {
    if (statement instanceof JStmt.If branch) {
      return List.of(branch.then(), branch.otherwise());
    } else if (statement instanceof JStmt.While loop) {
      return List.of(loop.body());
    } else if (statement instanceof JStmt.For loop) {
      return List.of(
          loop.start() == null ? List.of() : List.of(loop.start()),
          loop.body(),
          List.of(loop.step()));
    } else if (statement instanceof JStmt.ForEach loop) {
      return List.of(loop.body());
    } else if (statement instanceof JStmt.Labeled block) {
      return List.of(block.body());
    }
    return statement instanceof JStmt.Switch choice ? choice.bodies() : List.of();
  }

  /** The statement with each of its blocks rewritten. */
  public static JStmt mapBlocks(JStmt statement, UnaryOperator<List<JStmt>> rewrite) {
    if (statement instanceof JStmt.If branch) {
      return new JStmt.If(
          branch.test(), rewrite.apply(branch.then()), rewrite.apply(branch.otherwise()));
    } else if (statement instanceof JStmt.While loop) {
      return new JStmt.While(loop.label(), loop.test(), rewrite.apply(loop.body()));
    } else if (statement instanceof JStmt.For loop) {
      return new JStmt.For(
          loop.label(), loop.start(), loop.test(), loop.step(), rewrite.apply(loop.body()));
    } else if (statement instanceof JStmt.ForEach loop) {
      return new JStmt.ForEach(
          loop.label(), loop.element(), loop.elements(), rewrite.apply(loop.body()));
    } else if (statement instanceof JStmt.Labeled block) {
      return new JStmt.Labeled(block.label(), rewrite.apply(block.body()));
    } else if (statement instanceof JStmt.Switch choice) {
      return new JStmt.Switch(
          choice.key(), choice.labels(), choice.bodies().stream().map(rewrite).toList());
    }
    return statement;
  }

  /** The expressions that the statement itself evaluates. */
  public static List<JExpr> expressions(JStmt statement) {
    if (statement instanceof JStmt.Declare declare) {
      return optional(declare.init());
    } else if (statement instanceof JStmt.Assign assign) {
      return assign.target() instanceof JExpr.Local
          ? List.of(assign.value())
          : List.of(assign.target(), assign.value());
    } else if (statement instanceof JStmt.Eval eval) {
      return List.of(eval.expression());
    } else if (statement instanceof JStmt.Return exit) {
      return optional(exit.value());
    } else if (statement instanceof JStmt.Throw failure) {
      return List.of(failure.exception());
    } else if (statement instanceof JStmt.If branch) {
      return List.of(branch.test());
    } else if (statement instanceof JStmt.While loop) {
      return optional(loop.test());
    } else if (statement instanceof JStmt.For loop) {
      return List.of(loop.test());
    } else if (statement instanceof JStmt.ForEach loop) {
      return List.of(loop.elements());
    } else if (statement instanceof JStmt.Switch choice) {
      return List.of(choice.key());
    } else if (statement instanceof JStmt.Guard guard) {
      return List.of(guard.test(), guard.result());
    }
    return statement instanceof JStmt.Site site ? List.of(site.call()) : List.of();
  }

  private static List<JExpr> optional(@Nullable JExpr expression) {
    return expression == null ? List.of() : List.of(expression);
  }

  /** The local variable that the statement itself declares or assigns. */
  public static @Nullable JVar written(JStmt statement) {
    if (statement instanceof JStmt.Declare declare) {
      return declare.variable();
    } else if (statement instanceof JStmt.Assign assign
        && assign.target() instanceof JExpr.Local local) {
      return local.variable();
    }
    return statement instanceof JStmt.Site site ? site.result() : null;
  }

  public static boolean any(List<JStmt> statements, Predicate<JStmt> test) {
    for (JStmt statement : statements) {
      if (test.test(statement)) {
        return true;
      }
      List<List<JStmt>> all = blocks(statement);
      for (int i = 0; i < all.size(); i++) {
        if (any(all.get(i), test)) {
          return true;
        }
      }
    }
    return false;
  }

  public static void forEach(List<JStmt> statements, Consumer<JStmt> visitor) {
    for (JStmt statement : statements) {
      visitor.accept(statement);
      List<List<JStmt>> all = blocks(statement);
      for (int i = 0; i < all.size(); i++) {
        forEach(all.get(i), visitor);
      }
    }
  }

  /** Visits every expression and subexpression. */
  public static void forEachExpression(List<JStmt> statements, Consumer<JExpr> visitor) {
    forEach(
        statements,
        each -> {
          List<JExpr> roots = expressions(each);
          for (int i = 0; i < roots.size(); i++) {
            Exprs.forEach(roots.get(i), visitor);
          }
        });
  }

  public static boolean mentions(List<JStmt> statements, JVar variable) {
    return any(
        statements,
        each ->
            written(each) == variable
                || expressions(each).stream().anyMatch(root -> Exprs.reads(root, variable)));
  }

  /** The label of a statement that is a loop. */
  public static @Nullable JLabel loopLabel(JStmt statement) {
    if (statement instanceof JStmt.While loop) {
      return loop.label();
    } else if (statement instanceof JStmt.For loop) {
      return loop.label();
    }
    return statement instanceof JStmt.ForEach loop ? loop.label() : null;
  }

  /** The statements before each {@code continue} of a loop, with null for one that stands first. */
  static List<@Nullable JStmt> steps(List<JStmt> body, JLabel loop) {
    List<@Nullable JStmt> steps = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof JStmt.Continue jump && jump.label() == loop) {
        steps.add(i == 0 ? null : body.get(i - 1));
      }
      blocks(body.get(i)).forEach(block -> steps.addAll(steps(block, loop)));
    }
    return steps;
  }

  /** The body without its {@link #steps}. */
  static List<JStmt> withoutSteps(List<JStmt> body, JLabel loop) {
    List<JStmt> result = new ArrayList<>();
    for (JStmt statement : body) {
      if (statement instanceof JStmt.Continue jump && jump.label() == loop) {
        result.remove(result.size() - 1);
      }
      result.add(mapBlocks(statement, block -> withoutSteps(block, loop)));
    }
    return result;
  }

  public static boolean hasSite(List<JStmt> statements) {
    return any(statements, JStmt.Site.class::isInstance);
  }

  public static boolean breaks(List<JStmt> statements, JLabel label) {
    return any(statements, each -> each instanceof JStmt.Break jump && jump.label() == label);
  }

  public static boolean continues(List<JStmt> statements, JLabel label) {
    return any(statements, each -> each instanceof JStmt.Continue jump && jump.label() == label);
  }

  /** Java's rule for whether control can reach the end of a block that has no dead code. */
  public static boolean completes(List<JStmt> statements) {
    if (statements.isEmpty()) {
      return true;
    }
    JStmt last = statements.get(statements.size() - 1);
    if (last instanceof JStmt.While loop) {
      return loop.test() != null || breaks(loop.body(), loop.label());
    } else if (last instanceof JStmt.Labeled block) {
      return completes(block.body()) || breaks(block.body(), block.label());
    } else if (last instanceof JStmt.If || last instanceof JStmt.Switch) {
      return blocks(last).stream().anyMatch(Stmts::completes);
    }
    return !isJump(last);
  }

  public static boolean isJump(JStmt statement) {
    return statement instanceof JStmt.Return
        || statement instanceof JStmt.Throw
        || statement instanceof JStmt.Break
        || statement instanceof JStmt.Continue;
  }
}
