/** The threads that the translator runs on, and the record of what it has read. */
@NullMarked
package dev.salto.translator.support;

import org.jspecify.annotations.NullMarked;
