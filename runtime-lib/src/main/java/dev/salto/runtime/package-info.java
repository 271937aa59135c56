/** Scheme values, and what generated code calls. */
@NullMarked
package dev.salto.runtime;

import org.jspecify.annotations.NullMarked;
