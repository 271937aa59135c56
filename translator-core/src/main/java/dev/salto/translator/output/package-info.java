/** The one place that writes generated files. */
@NullMarked
package dev.salto.translator.output;

import org.jspecify.annotations.NullMarked;
