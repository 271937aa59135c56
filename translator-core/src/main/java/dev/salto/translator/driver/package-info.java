/** Runs the translator's stages in order, and turns a failure of theirs into a diagnostic. */
@NullMarked
package dev.salto.translator.driver;

import org.jspecify.annotations.NullMarked;
