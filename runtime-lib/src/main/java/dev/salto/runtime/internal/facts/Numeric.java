package dev.salto.runtime.internal.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the optimiser knows about a primitive on numbers. It stands beside {@code @Primitive}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Numeric {
  Group group() default Group.OTHER;

  Operator operator() default Operator.NONE;

  Result result() default Result.DECLARED;

  /** What a call suggests about its operands. A wrong guess costs only speed. */
  enum Group {
    OTHER,
    /** The result is of the same kind as the operands. */
    CLOSED,
    COMPARISON,
    /** The operands are integers. */
    INTEGRAL,
    /** The result is a float. */
    FLOATING
  }

  /** The Java operator that does the same on unboxed operands, where it cannot overflow. */
  enum Operator {
    NONE(""),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    /** On integers, with a positive divisor. */
    QUOTIENT("/"),
    REMAINDER("%"),
    AND("&"),
    OR("|"),
    XOR("^"),
    /** To the right for a negative count. */
    SHIFT("<<"),
    /** A comparison of one operand is with zero. */
    EQUAL("=="),
    LESS("<"),
    GREATER(">"),
    LESS_OR_EQUAL("<="),
    GREATER_OR_EQUAL(">="),
    /** A cast. */
    TO_DOUBLE("");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }
  }

  /** How the result's type and bounds follow from those of real operands. */
  enum Result {
    /** It is the return type of the overload that the operands choose. */
    DECLARED,
    /** A sum or difference; of one operand, no larger than it. */
    SUM,
    PRODUCT,
    SQUARE,
    RATIO,
    /** As large as the operand, with either sign. */
    MAGNITUDE,
    /** Of the operand's type. */
    SAME,
    /** Of the operand's type, if that is an exact integer. */
    SAME_INTEGER,
    DOUBLE,
    /** One of the operands, inexact if any is. */
    EITHER,
    /** No larger than the first integer. */
    QUOTIENT,
    /** No larger than either integer. */
    REMAINDER,
    /** No larger than the second integer. */
    MODULO,
    /** An exact integer that is no larger than an operand that is not negative. */
    MASK,
    /** An exact integer that has each of its bits from an operand. */
    BITS,
    COMPLEMENT,
    SHIFT,
    /** The low 64 bits of the true result. */
    LOW_BITS,
    /** A number that was counted up or down from a fixnum. */
    COUNT,
    /** The length of something. */
    SIZE,
    OCTET,
    CODE_POINT
  }
}
