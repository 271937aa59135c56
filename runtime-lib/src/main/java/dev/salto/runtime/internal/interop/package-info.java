/** Converts values between Java and Scheme. */
@NullMarked
package dev.salto.runtime.internal.interop;

import org.jspecify.annotations.NullMarked;
