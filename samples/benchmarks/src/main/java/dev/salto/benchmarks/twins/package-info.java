/** The everyday programs as a Java team would write them, and the timer of both kinds. */
@NullMarked
package dev.salto.benchmarks.twins;

import org.jspecify.annotations.NullMarked;
