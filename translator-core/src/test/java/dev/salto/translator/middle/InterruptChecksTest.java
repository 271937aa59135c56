package dev.salto.translator.middle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterruptChecksTest {
  private static final String CHECK = "(%check-interrupt)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | (define (f x) (* x x)) (define (g h x) (h (f x))) (display (g f (read-u8)))
          1 | (define (f n) (if (> n 0) (f (- n 1)) n)) (display (f (read-u8)))
          1 | (define (f x) (if (pair? x) (+ (f (car x)) (f (cdr x))) 1)) (display (f (read-u8)))
          1 | (define (f g) (display (g g)) 1) (display (f f))
          1 | (define (f x) (+ 1 (g x) (g x))) (define (g x) (+ 2 (f x))) (display (f (read-u8)))
          2 | (define (f x) (+ (g x) (f x))) (define (g x) (+ (f x) (g x))) (display (f (read-u8)))
          1 | (define (f x) (for-each (lambda (y) (f y)) x) 1) (display (f (read-u8)))
          2 | (define (f x) (do ((i (f x) (- i 1))) ((= i 0)) (display i))) (display (f (read-u8)))
          2 | (define (f g) (+ 1 (g g))) (display (f (lambda (g) (+ 2 (g f)))))
          2 | (do ((i (read-u8) (- i 1))) ((= i 0)) (do ((j i (- j 1))) ((= j 0)) (display j)))
          """)
  void eachLoopAndRecursionGetsOneCheck(int checks, String program) {
    assertThat(Modules.interruptible(program).split(Pattern.quote(CHECK), -1)).hasSize(checks + 1);
  }

  @Test
  void theLeavesOfATreeOfCallsMakeNoCheck() {
    String program = "(define (f n) (if (< n 2) 77 (+ (f (- n 1)) (f (- n 2))))) (f (read-u8))";
    assertThat(Modules.interruptible(program)).containsSubsequence(" 77", CHECK);
  }

  @Test
  void withoutTheSettingNothingChanges() {
    Modules.assertUntouched("interrupts", "(define (f n) (f (+ n 1))) (f (read-u8))");
  }
}
