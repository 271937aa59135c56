/** Turns the intermediate tree into the Java tree. */
@NullMarked
package dev.salto.translator.lower;

import org.jspecify.annotations.NullMarked;
