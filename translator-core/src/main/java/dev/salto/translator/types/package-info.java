/** Type inference, which decides what is unboxed. */
@NullMarked
package dev.salto.translator.types;

import org.jspecify.annotations.NullMarked;
