/** Ports, and the reader that {@code read} uses. */
@NullMarked
package dev.salto.runtime.internal.ports;

import org.jspecify.annotations.NullMarked;
