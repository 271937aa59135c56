/** Compiles generated Java in memory, for running it at once. */
@NullMarked
package dev.salto.translator.javac;

import org.jspecify.annotations.NullMarked;
