package dev.salto.translator.model.ir;

import dev.salto.runtime.Special;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.Formals;
import dev.salto.translator.model.core.RecordShape;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import dev.salto.translator.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The core language with {@code letrec} resolved and with loops and jumps. Children run left to
 * right. A node appears once in its tree, so tables may be keyed by its identity; its structural
 * {@code equals} is never used.
 */
public sealed interface Node {
  Span span();

  Kind kind();

  /**
   * Stands in for a visitor. A walk is a switch expression on the kind with no default, so that a
   * new kind fails to compile until every walk handles it.
   */
  enum Kind {
    CONST,
    UNINITIALIZED,
    REF,
    CHECKED_REF,
    PRIM_REF,
    ASSIGN,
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
    EXIT
  }

  /** A literal. */
  record Const(Span span, Object value) implements Node {
    @Override
    public Kind kind() {
      return Kind.CONST;
    }
  }

  /** The content of a variable that is not initialised yet. */
  record Uninitialized(Span span) implements Node {
    @Override
    public Kind kind() {
      return Kind.UNINITIALIZED;
    }
  }

  /** A variable's value. */
  record Ref(Span span, Variable variable) implements Node {
    @Override
    public Kind kind() {
      return Kind.REF;
    }
  }

  /** A variable's value, or an error about {@code name} if it is not initialised yet. */
  record CheckedRef(Span span, Variable variable, String name) implements Node {
    @Override
    public Kind kind() {
      return Kind.CHECKED_REF;
    }
  }

  /** A primitive as a value. */
  record PrimRef(Span span, PrimitiveProcedure primitive) implements Node {
    @Override
    public Kind kind() {
      return Kind.PRIM_REF;
    }
  }

  /** An assignment, or the initialisation of a variable that was declared ahead. */
  record Assign(Span span, Variable variable, Node value) implements Node {
    @Override
    public Kind kind() {
      return Kind.ASSIGN;
    }
  }

  /** A conditional. */
  record If(Span span, Node test, Node then, Node otherwise) implements Node {
    @Override
    public Kind kind() {
      return Kind.IF;
    }
  }

  /** The first value if it is true, else the second's values. */
  record Or(Span span, Node first, Node second) implements Node {
    @Override
    public Kind kind() {
      return Kind.OR;
    }
  }

  /** Runs the body whose data hold the key. No datum appears twice. */
  record Case(Span span, Node key, List<List<Object>> data, List<Node> bodies, Node otherwise)
      implements Node {
    @Override
    public Kind kind() {
      return Kind.CASE;
    }
  }

  /** Nodes in order; the last gives the values. */
  record Seq(Span span, List<Node> nodes) implements Node {
    @Override
    public Kind kind() {
      return Kind.SEQ;
    }
  }

  /** Binds one value. */
  record Let(Span span, Variable variable, Node init, Node body) implements Node {
    @Override
    public Kind kind() {
      return Kind.LET;
    }
  }

  /** Binds any number of values. */
  record LetValues(Span span, Formals formals, Node init, Node body) implements Node {
    @Override
    public Kind kind() {
      return Kind.LET_VALUES;
    }
  }

  /** An init that must not be returned to twice. */
  record Once(Span span, Node init) implements Node {
    @Override
    public Kind kind() {
      return Kind.ONCE;
    }
  }

  /** A procedure. */
  record Lambda(Span span, String name, Origin origin, List<Clause> clauses) implements Node {
    @Override
    public Kind kind() {
      return Kind.LAMBDA;
    }

    /** The first clause that takes {@code count} arguments. */
    public @Nullable Clause clauseFor(int count) {
      for (int i = 0; i < clauses.size(); i++) {
        if (clauses.get(i).formals().accepts(count)) {
          return clauses.get(i);
        }
      }
      return null;
    }

    /** Whether it has one clause, with a fixed number of parameters. */
    public boolean isPlain() {
      return clauses.size() == 1 && clauses.get(0).formals().rest() == null;
    }
  }

  /** One arity of a {@link Lambda}. */
  record Clause(Span span, Formals formals, Node body) {}

  /** Why a {@link Lambda} exists. */
  enum Origin {
    /** The author wrote it. */
    SOURCE,
    /** It is a piece of a procedure that is too large for one method. */
    PART,
    /** It is a call of {@code map}, written out as a loop. */
    MAPPING,
    /** It is the body of a closure or let whose variables must not stay alive during a walk. */
    WALK,
    /** It is a copy of a procedure for unboxed numbers. */
    UNBOXED
  }

  /** Binds mutually recursive procedures to variables that are never assigned. */
  record Fix(Span span, List<Variable> variables, List<Lambda> lambdas, Node body) implements Node {
    @Override
    public Kind kind() {
      return Kind.FIX;
    }
  }

  /** A call of anything but a primitive. */
  record Call(Span span, Node operator, List<Node> operands) implements Node {
    @Override
    public Kind kind() {
      return Kind.CALL;
    }
  }

  /** A call of a primitive that accepts that many operands. */
  record Prim(Span span, PrimitiveProcedure primitive, List<Node> operands) implements Node {
    @Override
    public Kind kind() {
      return Kind.PRIM;
    }
  }

  /** A fresh record type. */
  record NewRecordType(Span span, RecordShape shape) implements Node {
    @Override
    public Kind kind() {
      return Kind.NEW_RECORD_TYPE;
    }
  }

  /** A record operation. If the type is not global, the first operand is the type. */
  record RecordOp(
      Span span,
      RecordShape shape,
      Expr.RecordAction action,
      String who,
      int field,
      List<Node> operands)
      implements Node {
    @Override
    public Kind kind() {
      return Kind.RECORD_OP;
    }
  }

  /** Binds variables and runs a body, in whose tail positions {@link Continue} starts over. */
  record Loop(Span span, Label label, List<Variable> variables, List<Node> inits, Node body)
      implements Node {
    @Override
    public Kind kind() {
      return Kind.LOOP;
    }
  }

  /** Starts the next round of an enclosing loop of the same procedure. */
  record Continue(Span span, Label label, List<Node> operands) implements Node {
    @Override
    public Kind kind() {
      return Kind.CONTINUE;
    }
  }

  /** A body that {@link Exit} may leave from anywhere. */
  record Block(Span span, Label label, Node body) implements Node {
    @Override
    public Kind kind() {
      return Kind.BLOCK;
    }
  }

  /** Leaves an enclosing block of the same procedure with the operands as its values. */
  record Exit(Span span, Label label, List<Node> operands) implements Node {
    @Override
    public Kind kind() {
      return Kind.EXIT;
    }
  }

  static Node unspecified(Span span) {
    return new Const(span, Special.UNSPECIFIED);
  }

  static Node prim(Span span, Intrinsic intrinsic, Node... operands) {
    return new Prim(span, intrinsic.primitive(), List.of(operands));
  }

  static Node seq(Span span, List<Node> nodes) {
    if (nodes.isEmpty()) {
      return unspecified(span);
    }
    return nodes.size() == 1 ? nodes.get(0) : new Seq(span, nodes);
  }

  static Node and(Span span, Node first, Node second) {
    return new If(span, first, second, new Const(span, Boolean.FALSE));
  }

  static Lambda lambda(Span span, String name, Origin origin, List<Variable> formals, Node body) {
    return new Lambda(
        span, name, origin, List.of(new Clause(span, new Formals(formals, null), body)));
  }

  /** Binds each variable to its init in turn. */
  static Node let(Span span, List<Variable> variables, List<Node> inits, Node body) {
    Node result = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      result = new Let(span, variables.get(i), inits.get(i), result);
    }
    return result;
  }

  static List<Node> refs(Span span, List<Variable> variables) {
    return variables.stream().<Node>map(variable -> new Ref(span, variable)).toList();
  }
}
