/** Scheme's standard procedures, as static methods that generated code imports. */
@NullMarked
package dev.salto.runtime.primitives;

import org.jspecify.annotations.NullMarked;
