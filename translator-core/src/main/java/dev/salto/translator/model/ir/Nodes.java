package dev.salto.translator.model.ir;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Node.Assign;
import dev.salto.translator.model.ir.Node.Block;
import dev.salto.translator.model.ir.Node.Call;
import dev.salto.translator.model.ir.Node.Case;
import dev.salto.translator.model.ir.Node.CheckedRef;
import dev.salto.translator.model.ir.Node.Clause;
import dev.salto.translator.model.ir.Node.Continue;
import dev.salto.translator.model.ir.Node.Exit;
import dev.salto.translator.model.ir.Node.Fix;
import dev.salto.translator.model.ir.Node.If;
import dev.salto.translator.model.ir.Node.Lambda;
import dev.salto.translator.model.ir.Node.Let;
import dev.salto.translator.model.ir.Node.LetValues;
import dev.salto.translator.model.ir.Node.Loop;
import dev.salto.translator.model.ir.Node.Once;
import dev.salto.translator.model.ir.Node.Or;
import dev.salto.translator.model.ir.Node.Prim;
import dev.salto.translator.model.ir.Node.RecordOp;
import dev.salto.translator.model.ir.Node.Ref;
import dev.salto.translator.model.ir.Node.Seq;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks and rebuilds trees without regard to the kinds of their nodes. */
public final class Nodes {
  private Nodes() {}

  /** The children in the order they run; a lambda's are its clause bodies. */
  public static List<Node> children(Node node) {
    if (isAtom(node)) {
      return List.of();
    } else if (node instanceof Prim prim) {
      return prim.operands();
    }
    List<Node> children = new ArrayList<>(4);
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      children.add(child);
    }
    return children;
  }

  /** Whether it is a variable or a literal, as half of all nodes are. */
  public static boolean isAtom(Node node) {
    return node instanceof Ref || node instanceof Node.Const;
  }

  /** A node like {@code node} with other children. */
  public static Node with(Node node, List<Node> parts) {
    Span span = node.span();
    int last = parts.size() - 1;
    return switch (node.kind()) {
      case CONST, UNINITIALIZED, REF, CHECKED_REF, PRIM_REF, NEW_RECORD_TYPE -> node;
      case ASSIGN -> new Assign(span, ((Assign) node).variable(), parts.get(0));
      case IF -> new If(span, parts.get(0), parts.get(1), parts.get(2));
      case OR -> new Or(span, parts.get(0), parts.get(1));
      case CASE ->
          new Case(
              span, parts.get(0), ((Case) node).data(), parts.subList(1, last), parts.get(last));
      case SEQ -> new Seq(span, parts);
      case LET -> new Let(span, ((Let) node).variable(), parts.get(0), parts.get(1));
      case LET_VALUES ->
          new LetValues(span, ((LetValues) node).formals(), parts.get(0), parts.get(1));
      case ONCE -> new Once(span, parts.get(0));
      case LAMBDA -> {
        Lambda lambda = (Lambda) node;
        List<Clause> clauses = new ArrayList<>();
        for (Clause clause : lambda.clauses()) {
          clauses.add(new Clause(clause.span(), clause.formals(), parts.get(clauses.size())));
        }
        yield new Lambda(span, lambda.name(), lambda.origin(), clauses);
      }
      case FIX -> {
        List<Lambda> lambdas = List.of(parts.subList(0, last).toArray(new Lambda[last]));
        yield new Fix(span, ((Fix) node).variables(), lambdas, parts.get(last));
      }
      case CALL -> new Call(span, parts.get(0), List.copyOf(parts.subList(1, parts.size())));
      case PRIM -> new Prim(span, ((Prim) node).primitive(), parts);
      case RECORD_OP -> {
        RecordOp op = (RecordOp) node;
        yield new RecordOp(span, op.shape(), op.action(), op.who(), op.field(), parts);
      }
      case LOOP -> {
        Loop loop = (Loop) node;
        yield new Loop(
            span, loop.label(), loop.variables(), parts.subList(0, last), parts.get(last));
      }
      case CONTINUE -> new Continue(span, ((Continue) node).label(), parts);
      case BLOCK -> new Block(span, ((Block) node).label(), parts.get(0));
      case EXIT -> new Exit(span, ((Exit) node).label(), parts);
    };
  }

  /** Rewrites each child, and keeps the node itself when none changed. */
  public static Node map(Node node, UnaryOperator<Node> rewrite) {
    List<Node> rewritten = null;
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      Node result = rewrite.apply(child);
      if (result != child) {
        rewritten = rewritten == null ? new ArrayList<>(children(node)) : rewritten;
        rewritten.set(i, result);
      }
    }
    return rewritten == null ? node : with(node, rewritten);
  }

  /** Rewrites every node, children first. */
  public static Node rewriteUp(Node node, UnaryOperator<Node> rewrite) {
    return new UnaryOperator<Node>() {
      @Override
      public Node apply(Node each) {
        return rewrite.apply(isAtom(each) ? each : map(each, this));
      }
    }.apply(node);
  }

  /** Visits every node, parents first. */
  public static void forEach(Node node, Consumer<Node> visitor) {
    visitor.accept(node);
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      forEach(child, visitor);
    }
  }

  public static boolean any(Node node, Predicate<Node> test) {
    return any(node, test, true);
  }

  private static boolean any(Node node, Predicate<Node> test, boolean inLambdas) {
    if (test.test(node)) {
      return true;
    } else if (!inLambdas && node instanceof Lambda) {
      return false;
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      if (any(child, test, inLambdas)) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #any}, but blind to the bodies of lambdas, which do not run here. */
  public static boolean anyHere(Node node, Predicate<Node> test) {
    return any(node, test, false);
  }

  /** Whether running the node may run a procedure other than a first-order primitive. */
  public static boolean callsProcedures(Node node) {
    return anyHere(node, Nodes::isProcedureCall);
  }

  /** Whether the node itself, as opposed to its children, does so. */
  public static boolean isProcedureCall(Node node) {
    return node instanceof Call
        || (node instanceof Prim prim && prim.primitive().callsProcedures());
  }

  /** Whether the node binds the unboxed copy of the procedure that it is in. */
  public static boolean bindsUnboxedCopy(Node node) {
    return node instanceof Fix fix
        && fix.lambdas().stream().anyMatch(lambda -> lambda.origin() == Node.Origin.UNBOXED);
  }

  /** Whether the child at {@code index} gives the values of {@code node}. */
  public static boolean isTailChild(Node node, int index) {
    return !isOperation(node)
        && switch (node.kind()) {
          case IF, CASE, OR, LET, LET_VALUES -> index > 0;
          case SEQ -> index == ((Seq) node).nodes().size() - 1;
          case FIX -> index == ((Fix) node).lambdas().size();
          case LOOP -> index == ((Loop) node).inits().size();
          case BLOCK -> true;
          case CONST,
              UNINITIALIZED,
              REF,
              CHECKED_REF,
              PRIM_REF,
              ASSIGN,
              ONCE,
              LAMBDA,
              CALL,
              PRIM,
              NEW_RECORD_TYPE,
              RECORD_OP,
              CONTINUE,
              EXIT ->
              false;
        };
  }

  private static boolean hasTailChildren(Node node) {
    return node instanceof If
        || node instanceof Let
        || (!isOperation(node) && isTailChild(node, children(node).size() - 1));
  }

  /** Whether it is of the commonest kinds, which are worth ruling out before a switch. */
  private static boolean isOperation(Node node) {
    return node instanceof Prim || node instanceof Call || isAtom(node);
  }

  /** The nodes in tail position that have no tail children of their own. */
  public static List<Node> tails(Node node) {
    List<Node> tails = new ArrayList<>();
    collectTails(node, tails);
    return tails;
  }

  private static void collectTails(Node node, List<Node> tails) {
    if (!hasTailChildren(node)) {
      tails.add(node);
      return;
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      if (isTailChild(node, i)) {
        collectTails(child, tails);
      }
    }
  }

  /** Rewrites the nodes that {@link #tails} lists. */
  public static Node rewriteTails(Node node, UnaryOperator<Node> rewrite) {
    if (!hasTailChildren(node)) {
      return rewrite.apply(node);
    }
    List<Node> children = new ArrayList<>(children(node));
    for (int i = 0; i < children.size(); i++) {
      if (isTailChild(node, i)) {
        children.set(i, rewriteTails(children.get(i), rewrite));
      }
    }
    return with(node, children);
  }

  /** The variable that the node itself reads or assigns. */
  public static @Nullable Variable usedVariable(Node node) {
    if (isOperation(node)) {
      return node instanceof Ref ref ? ref.variable() : null;
    }
    return switch (node.kind()) {
      case REF -> ((Ref) node).variable();
      case CHECKED_REF -> ((CheckedRef) node).variable();
      case ASSIGN -> ((Assign) node).variable();
      case CONST,
          UNINITIALIZED,
          PRIM_REF,
          IF,
          OR,
          CASE,
          SEQ,
          LET,
          LET_VALUES,
          ONCE,
          LAMBDA,
          FIX,
          CALL,
          PRIM,
          NEW_RECORD_TYPE,
          RECORD_OP,
          LOOP,
          CONTINUE,
          BLOCK,
          EXIT ->
          null;
    };
  }

  /** The variable that the node calls, if it is such a call. */
  public static @Nullable Variable calledVariable(Node node) {
    return node instanceof Call call && call.operator() instanceof Ref ref ? ref.variable() : null;
  }

  /** The variables that the node itself binds. */
  public static List<Variable> boundVariables(Node node) {
    if (isOperation(node) || node instanceof If) {
      return List.of();
    }
    return switch (node.kind()) {
      case LET -> List.of(((Let) node).variable());
      case LET_VALUES -> ((LetValues) node).formals().variables();
      case FIX -> ((Fix) node).variables();
      case LOOP -> ((Loop) node).variables();
      case LAMBDA -> {
        List<Variable> parameters = new ArrayList<>();
        for (Clause clause : ((Lambda) node).clauses()) {
          parameters.addAll(clause.formals().variables());
        }
        yield parameters;
      }
      case CONST,
          UNINITIALIZED,
          REF,
          CHECKED_REF,
          PRIM_REF,
          ASSIGN,
          IF,
          OR,
          CASE,
          SEQ,
          ONCE,
          CALL,
          PRIM,
          NEW_RECORD_TYPE,
          RECORD_OP,
          CONTINUE,
          BLOCK,
          EXIT ->
          List.of();
    };
  }

  /** The loop that a procedure's self tail calls became. */
  public static @Nullable Loop ownLoop(Clause clause) {
    List<Variable> parameters = clause.formals().required();
    boolean own =
        clause.body() instanceof Loop loop
            && loop.inits().stream()
                .map(init -> init instanceof Ref ref ? ref.variable() : init)
                .toList()
                .equals(parameters)
            && !any(
                loop.body(),
                node -> usedVariable(node) != null && parameters.contains(usedVariable(node)));
    return own ? (Loop) clause.body() : null;
  }

  /** The operation that a clause only passes its parameters to, in order, if its type is global. */
  public static @Nullable RecordOp recordOperation(Clause clause) {
    return clause.body() instanceof RecordOp operation
            && operation.shape().typeVariable().isGlobal()
            && operation.operands().stream()
                .map(Nodes::usedVariable)
                .toList()
                .equals(clause.formals().variables())
        ? operation
        : null;
  }

  /** Whether the tree has more nodes than that. */
  public static boolean exceeds(Node tree, int limit) {
    int[] size = {0};
    return any(tree, node -> ++size[0] > limit);
  }

  /** Whether the tree has a jump to a label outside it, and so cannot move to another procedure. */
  public static boolean jumpsOut(Node tree) {
    Set<Label> labels = new HashSet<>();
    return anyHere(
        tree,
        node -> {
          if (node instanceof Loop loop) {
            labels.add(loop.label());
          } else if (node instanceof Block block) {
            labels.add(block.label());
          }
          return (node instanceof Continue jump && !labels.contains(jump.label()))
              || (node instanceof Exit exit && !labels.contains(exit.label()));
        });
  }

  /** The jumps that start a loop's next round. */
  public static List<Continue> rounds(Loop loop) {
    List<Continue> rounds = new ArrayList<>();
    for (Node tail : tails(loop.body())) {
      if (tail instanceof Continue jump && jump.label() == loop.label()) {
        rounds.add(jump);
      }
    }
    return rounds;
  }

  /** Whether the node calls a primitive that never returns. */
  public static boolean diverges(Node node) {
    return node instanceof Prim prim && prim.primitive().effect() == Primitive.Effect.DIVERGES;
  }

  public static boolean isPrim(Node node, Intrinsic intrinsic) {
    return node instanceof Prim prim && prim.primitive().is(intrinsic);
  }

  /** Whether the node calls a primitive with that trait. */
  public static boolean has(Node node, Trait trait) {
    return node instanceof Prim prim && prim.primitive().has(trait);
  }

  public static boolean isConstant(Node node, Object value) {
    return node instanceof Node.Const constant && value.equals(constant.value());
  }
}
