package dev.salto.runtime;

/** A Scheme pair. */
public final class Pair {
  /** The first field; in a list, the element. */
  public Object car;

  /** The second field; in a list, the remaining list. */
  public Object cdr;

  /** A fresh pair. */
  public Pair(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }
}
