/** The hygienic expander: syntax objects to the core language. */
@NullMarked
package dev.salto.translator.expand;

import org.jspecify.annotations.NullMarked;
