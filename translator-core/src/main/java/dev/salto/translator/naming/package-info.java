/** Java names for Scheme names. */
@NullMarked
package dev.salto.translator.naming;

import org.jspecify.annotations.NullMarked;
