/**
 * Runs the core language directly, for macro transformers, {@code eval} and the REPL.
 *
 * <p>An expression is compiled once to a tree of nodes. Nodes follow the calling convention of
 * translated code, so the two call each other with tail calls and continuations intact.
 */
@NullMarked
package dev.salto.translator.eval;

import org.jspecify.annotations.NullMarked;
