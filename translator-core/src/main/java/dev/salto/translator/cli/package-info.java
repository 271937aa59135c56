/** The command line. Only this package and the REPL may use picocli and JLine. */
@NullMarked
package dev.salto.translator.cli;

import org.jspecify.annotations.NullMarked;
