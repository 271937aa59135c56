package dev.salto.benchmarks;

/** A system could not build or run a program, or gave a wrong answer. */
final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RunFailure(String reason) {
    super(reason);
  }
}
