package dev.salto.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a Scheme procedure that a public static method implements. This is the only declaration:
 * the expander, optimiser, emitter and evaluator all read it.
 *
 * <p>One method carries the annotation, and every public static method of that name in the class is
 * an overload of the procedure. The overloads give the arities and types:
 *
 * <ul>
 *   <li>Each accepted argument count has an overload whose parameters are all {@code Object}, the
 *       last perhaps {@code Object...}. It checks its arguments.
 *   <li>Further overloads may take {@code long} or {@code double} in place of {@code Object}, for
 *       unboxed callers. They must behave as the general one does.
 *   <li>The result is {@code void} (unspecified), {@code boolean}, {@code double}, {@code long} or
 *       any Scheme value class. A {@code long} result of a general overload fits in 32 bits.
 *   <li>A procedure that calls procedures takes {@code int stack} first, and may return a {@link
 *       Signal}.
 * </ul>
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Primitive {
  /** The Scheme names of the procedure; more than one when it has aliases. */
  String[] name();

  /** The library that exports it, such as {@code "scheme base"}; empty if only syntax uses it. */
  String library() default "scheme base";

  /** What a call does, besides signalling an error for bad arguments. */
  Effect effect() default Effect.WRITES;

  /** Whether it may return zero or several values although it calls no procedure. */
  boolean multipleValues() default false;

  /** What an optimiser may assume about a call. */
  enum Effect {
    /** Accepts every argument, and depends on and changes no mutable state: type predicates. */
    TOTAL,
    /** Depends on and changes no mutable state: arithmetic, {@code vector-length}. */
    PURE,
    /** Returns a fresh object, and may read mutable data: {@code cons}, {@code append}. */
    ALLOCATES,
    /** Reads mutable data: {@code car}, {@code equal?}. */
    READS,
    /** Anything else. */
    WRITES,
    /** Never returns: {@code error}, {@code raise}, {@code exit}. */
    DIVERGES
  }
}
