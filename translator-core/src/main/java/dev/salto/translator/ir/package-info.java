/** The tree that the optimiser rewrites. */
@NullMarked
package dev.salto.translator.ir;

import org.jspecify.annotations.NullMarked;
