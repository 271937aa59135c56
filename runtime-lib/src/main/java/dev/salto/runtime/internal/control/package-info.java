/** Trampolines, continuations, stack growth and the dynamic environment. */
@NullMarked
package dev.salto.runtime.internal.control;

import org.jspecify.annotations.NullMarked;
