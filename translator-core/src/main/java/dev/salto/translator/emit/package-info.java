/** Prints the Java tree. */
@NullMarked
package dev.salto.translator.emit;

import org.jspecify.annotations.NullMarked;
