/** Checks {@code (salto java)} declarations against Java's classes, as javac sees them. */
@NullMarked
package dev.salto.translator.javatypes;

import org.jspecify.annotations.NullMarked;
