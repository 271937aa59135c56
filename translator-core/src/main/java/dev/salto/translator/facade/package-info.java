/** The classes through which Java code calls libraries. */
@NullMarked
package dev.salto.translator.facade;

import org.jspecify.annotations.NullMarked;
