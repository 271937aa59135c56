/** Runs the passes from expanded units to Java sources. */
@NullMarked
package dev.salto.translator.backend;

import org.jspecify.annotations.NullMarked;
