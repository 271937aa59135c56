package dev.salto.runtime;

/** The Scheme values of which there is only one. */
public enum Special {
  /** The empty list. */
  NIL("()"),
  /** The result of an expression that has no useful value. */
  UNSPECIFIED("#<unspecified>"),
  /** The end-of-file object. */
  EOF("#<eof>");

  private final String text;

  Special(String text) {
    this.text = text;
  }

  @Override
  public String toString() {
    return text;
  }
}
