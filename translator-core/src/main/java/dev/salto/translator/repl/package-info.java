/** The read-eval-print loop. Only {@code TerminalEntries} and its parser need JLine. */
@NullMarked
package dev.salto.translator.repl;

import org.jspecify.annotations.NullMarked;
