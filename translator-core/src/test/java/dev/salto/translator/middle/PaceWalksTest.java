package dev.salto.translator.middle;

import static dev.salto.translator.middle.Modules.after;
import static dev.salto.translator.middle.Modules.assertUntouched;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Which walks count their rounds before they go to the trampoline. */
class PaceWalksTest {
  private static final String PASS = "pace-walks";
  private static final String SKIP = "(define (skip s n) (if (= n 0) s (skip (s n) (- n 1))))";

  @Test
  void aWalkThatMayBeTailCalledIsPaced() {
    assertThat(after(PASS, SKIP + "(write skip)")).contains("(%walked-far? rounds)");
    assertThat(after(PASS, SKIP + "(write (lambda (s) (skip s 5)))")).contains("%walked-far?");
  }

  @Test
  void otherLoopsAreNot() {
    assertUntouched(PASS, SKIP + "(write (skip car 5))");
    assertUntouched(PASS, "(write (lambda (n) (do ((i 0 (+ i 1))) ((= i n)) (write i))))");
  }

  @Test
  void aWalkThatForcesIsNot() {
    assertUntouched(PASS, SKIP.replace("(s n)", "(s)") + "(write skip)");
  }

  @Test
  void aWalkThatSharesAnAssignedVariableIsNot() {
    assertUntouched(PASS, "(write (lambda (s n) (do ((s s (s n))) ((= n 0) s) (set! n (- n 1)))))");
  }
}
