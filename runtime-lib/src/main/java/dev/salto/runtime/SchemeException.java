package dev.salto.runtime;

/** A Scheme exception that no handler caught. */
public final class SchemeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Object payload;

  /** An exception for the raised object {@code payload}. */
  public SchemeException(Object payload) {
    super(payload.toString());
    this.payload = payload;
  }

  /** The object that was raised. */
  public Object payload() {
    return payload;
  }
}
