/** The Java parts of the SRFI libraries, which alone call them. Not API. */
@NullMarked
package dev.salto.runtime.internal.srfi;

import org.jspecify.annotations.NullMarked;
