/** Closure conversion, and what each method needs for tail calls, depth and continuations. */
@NullMarked
package dev.salto.translator.closure;

import org.jspecify.annotations.NullMarked;
