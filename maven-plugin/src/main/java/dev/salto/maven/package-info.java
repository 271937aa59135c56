/**
 * The goals of the Maven plugin. Their names and parameters are public; the classes are not API.
 */
@NullMarked
package dev.salto.maven;

import org.jspecify.annotations.NullMarked;
