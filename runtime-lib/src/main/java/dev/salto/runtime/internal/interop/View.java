package dev.salto.runtime.internal.interop;

/** A Java face of a Scheme object. Passed back to Scheme, it is that very object again. */
interface View {
  Object original();
}
