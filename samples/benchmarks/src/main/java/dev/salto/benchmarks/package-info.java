/** The benchmark command. Every measurement is of a process of its own. */
@NullMarked
package dev.salto.benchmarks;

import org.jspecify.annotations.NullMarked;
