package dev.salto.translator.middle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.translator.middle.types.Type.Kind;
import org.junit.jupiter.api.Test;

/** Which masks, helpers, records and vectors have their numbers unboxed. */
class UnboxingTest {
  private static final String POINT =
      "(define-record-type point (make-point x y) point? (x px set-px!) (y py))";

  private static String specialized(String program) {
    return Modules.after("specialize", "(import (salto bitwise)) " + program);
  }

  /** With a value {@code any}, and an integer {@code n} of 62 bits. */
  private static String computing(String expression) {
    return specialized(
        "(define (f any) (let ((n (bitwise-and any #x3fffffffffffffff))) %s)) (write f)"
            .formatted(expression));
  }

  private static String withVector(String fill, String use) {
    return computing("(let ((v (make-vector 3 %s))) %s (vector-ref v 1))".formatted(fill, use));
  }

  private static Kind resultOfF(String program) {
    AnalysedModule module = Modules.analyse(program);
    return module.types().of(Modules.function(module, "f").lambda().clauses().get(0).body()).kind();
  }

  @Test
  void arithmeticUnderAMaskWraps() {
    assertThat(computing("(bitwise-and (+ (* n n) 1) 255)"))
        .contains("%wrapping-multiply", "%wrapping-add");
    assertThat(computing("(modulo (arithmetic-shift n 9) 1024)")).contains("%wrapping-shift");
    assertThat(computing("(let ((big (* n n))) (bitwise-and (bitwise-xor big n) 255))"))
        .contains("%wrapping-multiply");
  }

  @Test
  void arithmeticWhoseHighBitsMatterDoesNot() {
    assertThat(
            new String[] {
              "(bitwise-and (* n n) -256)",
              "(modulo (* n n) 1000)",
              "(bitwise-and (arithmetic-shift (* n n) -8) 255)",
              "(bitwise-and (arithmetic-shift n 64) 255)",
              "(let ((big (* n n))) (write big) (bitwise-and big 255))",
              "(bitwise-and (* n any) 255)"
            })
        .allSatisfy(each -> assertThat(computing(each)).doesNotContain("%wrapping"));
  }

  @Test
  void aCountedLoopBoundsItsCounter() {
    String loop = "(define (f) (let next ((i %s)) (if %s (* i i i) (next (+ i 1))))) (write f)";
    assertThat(resultOfF(loop.formatted(0, "(= i 9)"))).isEqualTo(Kind.LONG);
    assertThat(resultOfF(loop.formatted(20, "(> i 9)"))).isEqualTo(Kind.LONG);
    assertThat(resultOfF(loop.formatted(20, "(= i 9)"))).isEqualTo(Kind.INTEGER);
    assertThat(resultOfF(loop.formatted(20, "(< i 9)"))).isEqualTo(Kind.INTEGER);
  }

  @Test
  void aHelperGetsACopyForTheCallersThatHaveNumbers() {
    String twice = "(define (twice x) (+ x x)) (write twice) ";
    assertThat(specialized(twice + "(write (twice 1.5))")).contains("(twice-unboxed 1.5)");
    assertThat(specialized(twice + "(write (twice (car '(1))))")).doesNotContain("unboxed");
    assertThat(specialized("(define (twice x) (+ x x)) (write (twice 1.5))"))
        .doesNotContain("unboxed");
  }

  @Test
  void aFieldHasTheTypeOfAllThatIsStoredInIt() {
    String program = POINT + "(define (f p) (px p)) (write f) (write (make-point %s 0)) %s";
    assertThat(resultOfF(program.formatted(1, ""))).isEqualTo(Kind.LONG);
    assertThat(resultOfF(program.formatted(1.5, ""))).isEqualTo(Kind.DOUBLE);
    // Such a field is an Object, which a stored record may fill with anything.
    assertThat(resultOfF(program.formatted(1, "(set-px! (make-point 2 0) 0.5)")))
        .isEqualTo(Kind.OBJECT);
    assertThat(resultOfF(program.formatted(1, "(write set-px!)"))).isEqualTo(Kind.OBJECT);
    assertThat(resultOfF(program.formatted(Long.MAX_VALUE, ""))).isEqualTo(Kind.OBJECT);
  }

  private static String withPoints(String first, String before) {
    return specialized(
        POINT
            + "(define (f p g) %s (* (px p) (px p) (px p))) (write f)".formatted(before)
            + "(define (make x) (make-point %s 0)) (write make) (write set-px!)".formatted(first));
  }

  @Test
  void likelyFloatsGetABranchOfTheirOwn() {
    assertThat(withPoints("(* x 0.5)", "")).contains("(%holds-floats? p)", "(%as-flonum (px p))");
    assertThat(withPoints("(* x 2)", "")).doesNotContain("%holds-floats?");
  }

  @Test
  void aFieldThatMayHaveChangedIsNotTakenForAFloat() {
    assertThat(withPoints("(* x 0.5)", "(g)")).doesNotContain("%as-flonum");
    assertThat(withPoints("(* x 0.5)", "(set-px! g 1)")).doesNotContain("%as-flonum");
  }

  @Test
  void aPrivateVectorIsAnArrayOfWhatItHolds() {
    assertThat(withVector("0", "(vector-set! v any 5)")).contains("%long-vector-set!");
    assertThat(withVector("0.0", "(vector-fill! v 0.5)")).contains("%make-double-vector");
    assertThat(withVector("#f", "(vector-set! v 0 (odd? n))")).contains("%boolean-vector-ref");
  }

  @Test
  void aVectorThatOthersSeeOrThatHoldsAMixtureIsLeftAlone() {
    assertThat(
            new String[] {
              "(write v)",
              "(any v)",
              "(any (lambda () v))",
              "(set! v any)",
              "(vector-set! v 0 0.5)",
              "(vector-set! v 0 n)",
              "(vector-fill! v 1 2)"
            })
        .allSatisfy(use -> assertThat(withVector("0", use)).contains("(make-vector 3 0)"));
  }
}
