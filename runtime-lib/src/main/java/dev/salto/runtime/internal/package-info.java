/** What the runtime and the translator share. It may change in any release. */
@NullMarked
package dev.salto.runtime.internal;

import org.jspecify.annotations.NullMarked;
