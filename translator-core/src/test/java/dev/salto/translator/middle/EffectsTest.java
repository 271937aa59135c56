package dev.salto.translator.middle;

import static dev.salto.translator.middle.Modules.after;
import static dev.salto.translator.middle.Modules.analyse;
import static dev.salto.translator.middle.Modules.assertUntouched;
import static dev.salto.translator.middle.Modules.function;
import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.translator.model.ir.Nodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which loops may follow growing data, and which calls of shipped libraries are settled. */
class EffectsTest {
  private static final String WALK = "(let next ((x x)) (if x (next (x)) 0))";
  private static final String CURSOR = "(let next ((x x)) (if x (next (x 1)) 0))";

  @ParameterizedTest
  @CsvSource({
    "true, " + WALK,
    "true, (let next ((x x)) (set-cdr! x (cons 1 2)) (next (cdr x)))",
    "false, (let next ((x x)) (when (pair? x) ((car x)) (next (cdr x))))",
    "false, (let next ((i 0)) (when ((vector-ref x i)) (next (+ i 1))))",
    "false, (let next ((x x)) (if (pair? x) (next (car x)) x))"
  })
  void onlyALoopWhoseDataMayGrowIsAWalk(boolean walks, String loop) {
    AnalysedModule module = analyse("(define (f x) " + loop + ") (display f)");
    assertThat(
            module.closures().functions().stream()
                .map(each -> each.routines().get(0))
                .anyMatch(each -> module.walks().isIn(each.clause())))
        .isEqualTo(walks);
  }

  @Test
  void aWalkThatIsNotTheEndOfItsProcedureIsEnteredFromTheTrampoline() {
    AnalysedModule module = analyse("(define (f x) (list " + CURSOR + ")) (display f)");
    assertThat(module.conventions().walks(function(module, "f").routines().get(0))).isTrue();
  }

  @Test
  void onlyAWalkThatIsTailCalledAndForcesNothingCountsItsRounds() {
    assertThat(after("pace-walks", "(define (f x) " + CURSOR + ") (display f)"))
        .contains("%walked-far?");
    assertUntouched("pace-walks", "(define (f x) " + CURSOR + ") (display (f list))");
    assertUntouched("pace-walks", "(define (f x) " + WALK + ") (display f)");
  }

  @Test
  void aWalkLeavesAClosureThatMayBeTailCalled() {
    assertThat(after("lift-walks", "(define (f x) (lambda () " + WALK + "))")).contains("%fix");
    assertUntouched("lift-walks", "(define (f x) " + WALK + ")");
    assertUntouched("lift-walks", "(define (f x) (lambda () (x)))");
    assertUntouched("lift-walks", "(define (f v) (vector-map (lambda (x) " + WALK + ") v))");
  }

  @ParameterizedTest
  @CsvSource({
    "true, (take x 2), ''",
    "true, (list (fold g 0 x)), ''",
    "true, (list (take x 2)), (display (call/cc list))",
    // Several values, a tail call that a capture may pass, and a frame that must be saved.
    "false, (split-at x 2), ''",
    "false, (fold g 0 x), ''",
    "false, (list (fold g 0 x)), (display (call/cc list))",
    // One call that does not suit decides for the unit.
    "false, (list (fold g 0 x)), (define (other g x) (fold g 0 x))"
  })
  void aCallIsSettledOnlyIfNobodyCouldTell(boolean settled, String body, String rest) {
    AnalysedModule module = analyse("(import (srfi 1)) (define (f g x) " + body + ") " + rest);
    assertThat(Nodes.any(function(module, "f").lambda(), module.imports()::isDirect)).isTrue();
    assertThat(Nodes.any(function(module, "f").lambda(), module.imports()::isSettled))
        .isEqualTo(settled);
  }
}
