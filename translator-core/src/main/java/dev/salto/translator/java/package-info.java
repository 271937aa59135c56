/** A small tree of Java classes, statements and expressions. */
@NullMarked
package dev.salto.translator.java;

import org.jspecify.annotations.NullMarked;
