/** Errors and warnings about the source. */
@NullMarked
package dev.salto.translator.diagnostic;

import org.jspecify.annotations.NullMarked;
