/** The algorithms behind the numeric primitives. Not API. */
@NullMarked
package dev.salto.runtime.internal.numeric;

import org.jspecify.annotations.NullMarked;
