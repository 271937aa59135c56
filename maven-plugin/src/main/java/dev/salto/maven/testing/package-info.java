/** Runs SRFI 64 test programs and reports on them as Surefire does. Internal to the plugin. */
@NullMarked
package dev.salto.maven.testing;

import org.jspecify.annotations.NullMarked;
