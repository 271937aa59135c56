/** Stack traces in Scheme's terms. Nothing here is loaded until an error goes uncaught. */
@NullMarked
package dev.salto.runtime.internal.trace;

import org.jspecify.annotations.NullMarked;
