/**
 * Syntax objects, patterns and templates. The expander is built on them; they are part of the
 * runtime so that translated code may hold syntax objects without needing the translator.
 */
@NullMarked
package dev.salto.runtime.internal.syntax;

import org.jspecify.annotations.NullMarked;
