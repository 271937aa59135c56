package dev.salto.translator.middle;

import static dev.salto.translator.middle.Modules.after;
import static dev.salto.translator.middle.Modules.assertUntouched;
import static dev.salto.translator.middle.Modules.repeated;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Which loops are written anew for the procedure that they are given. */
class KnownCallbacksTest {
  private static final String PASS = "specialize-calls";
  private static final String REPEAT =
      "(define (repeat step n x) (if (= n 0) x (repeat step (- n 1) (step x))))";

  @Test
  void callsWithOneNamedProcedureShareACopy() {
    assertThat(after(PASS, REPEAT + "(write (repeat abs 2 3)) (write (repeat abs 4 5))"))
        .contains("(repeat-with-abs 2 3)", "(repeat-with-abs 4 5)", "(abs x)")
        .doesNotContain("step");
  }

  @Test
  void aLambdaGoesIntoALocalCopy() {
    assertThat(after(PASS, REPEAT + "(define (f k) (repeat (lambda (y) (* y k)) 2 3)) (write f)"))
        .contains("(f-repeat 2 3)")
        .doesNotContain("step");
  }

  @Test
  void anOriginalThatIsStillUsedStays() {
    assertThat(after(PASS, REPEAT + "(write (repeat abs 2 3)) (write repeat)"))
        .contains("(repeat-with-abs 2 3)", "(step x)");
  }

  @Test
  void unknownCodeAndTooManyCallsGetNoCopy() {
    assertUntouched(PASS, REPEAT + "(define (f g) (repeat g 2 3)) (write f)");
    assertUntouched(PASS, REPEAT + "(define (f g) (repeat (lambda (y) (g y)) 2 3)) (write f)");
    assertUntouched(PASS, REPEAT + repeated(7, "(write (repeat (lambda (y) #) 2 3))"));
  }

  @Test
  void aParameterThatIsCalledOnceOrKeptOrReplacedIsNoCallback() {
    assertUntouched(PASS, "(define (f g n) (if (= n 0) (g n) (f g (- n 1)))) (f abs 2)");
    assertUntouched(PASS, "(define (f g n) (if (= n 0) g (f g (g n)))) (f abs 0)");
    assertUntouched(PASS, "(define (f g n) (if (= n 0) n (f - (g n)))) (f abs 0)");
  }

  @Test
  void iterationsWithOneNamedProcedureShareAHelper() {
    String program =
        "(import (srfi 1)) (define (f a b) (list (fold max 0 a) (fold max 1 b))) (write f)";
    assertThat(after("inline-for-each", program)).contains("(fold-max 0 a)", "(fold-max 1 b)");
  }

  @Test
  void aSearchWhoseLastCallMayShowIsLeftToTheLibrary() {
    assertUntouched(
        "inline-for-each",
        "(import (srfi 1)) (define (run g) (g)) (define (f all) (any run all)) (write f)");
  }
}
