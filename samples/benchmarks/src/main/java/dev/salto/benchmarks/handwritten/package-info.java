/** Java that does what some of the programs do, as a Java programmer would write it. */
@NullMarked
package dev.salto.benchmarks.handwritten;

import org.jspecify.annotations.NullMarked;
