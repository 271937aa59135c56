package dev.salto.runtime.internal.control;

/**
 * Carries control across Java frames. It is an {@code Error} without a stack trace, so that it is
 * cheap and Java code that catches exceptions lets it pass.
 */
public abstract class Transfer extends Error {
  private static final long serialVersionUID = 1;

  Transfer(String message) {
    super(message, null, false, false);
  }

  /** A jump that met a barrier. */
  static final class Unwind extends Transfer {
    private static final long serialVersionUID = 1;

    final transient Jump jump;

    Unwind(Jump jump) {
      super("a Scheme continuation was called; Java code must let this pass");
      this.jump = jump;
    }
  }

  /** The end of the program. */
  static final class Exit extends Transfer {
    private static final long serialVersionUID = 1;

    final int status;

    Exit(int status) {
      super("the Scheme program called exit; Java code must let this pass");
      this.status = status;
    }
  }
}
