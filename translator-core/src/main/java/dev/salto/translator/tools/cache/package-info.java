/** What makes {@code salto run} start sooner: stored programs, and a JVM that compiles quickly. */
@NullMarked
package dev.salto.translator.tools.cache;

import org.jspecify.annotations.NullMarked;
