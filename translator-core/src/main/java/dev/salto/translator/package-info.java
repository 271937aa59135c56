/**
 * The translator's public API; start at {@link dev.salto.translator.Translator}. The packages
 * beneath this one are internal, and may change in any release.
 */
@NullMarked
package dev.salto.translator;

import org.jspecify.annotations.NullMarked;
