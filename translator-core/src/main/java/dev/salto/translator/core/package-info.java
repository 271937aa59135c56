/** The core language, which the expander produces. */
@NullMarked
package dev.salto.translator.core;

import org.jspecify.annotations.NullMarked;
