package dev.salto.runtime;

import static dev.salto.runtime.Scheme.enter;
import static dev.salto.runtime.Scheme.lambda;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.salto.runtime.internal.control.PendingCall;
import dev.salto.runtime.primitives.Continuations;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CallsTest {
  private static Object countDown(int stack, long n) {
    if (Calls.mustBounce(stack)) return Calls.bounce(CallsTest::countDown, n);
    return n == 0 ? "done" : countDown(stack - 1, n - 1);
  }

  @Test
  void theTrampolineMakesProgressFromEveryBudget() {
    for (int stack = -3; stack < 70; stack++) {
      assertThat(Calls.value(stack, countDown(stack, 1000))).isEqualTo("done");
    }
  }

  @Test
  void aRunOfTailCallsEndsAtEachMultipleOfItsLength() {
    IntStream budgets =
        IntStream.of(0, 1 << 20, Integer.MAX_VALUE)
            .flatMap(middle -> IntStream.range(-500, 500).map(offset -> middle + offset));
    assertThat(budgets)
        .allMatch(stack -> PendingCall.mayRunOn(stack) == stack % PendingCall.RUN_LENGTH > 0);
  }

  /** The depth of the Java stack after {@code n} escapes, each in the tail of the last. */
  private static Object escapeInTail(int stack, int n) {
    if (n == 0) {
      return StackWalker.getInstance().walk(Stream::count);
    }
    return Continuations.callWithEscape(stack, lambda((more, k) -> escapeInTail(more, n - 1)));
  }

  @Test
  void escapesInTailPositionDoNotPileUp() {
    assertThat((Long) enter(stack -> escapeInTail(stack, 100_000))).isLessThan(2000);
  }

  @Test
  void deferredCallsKeepTheirArgumentsInOrder() {
    Procedure list =
        new Procedure("list") {
          @Override
          public Object apply(int stack, Object[] arguments) {
            return List.of(arguments);
          }
        };
    for (Procedure callee : List.of(Calls.tail(0, list), Calls.callee(-1, list))) {
      List<Object> results =
          List.of(
              callee.call(0),
              callee.call(0, 1),
              callee.call(0, 1, 2),
              callee.call(0, 1, 2, 3),
              callee.call(0, 1, 2, 3, 4),
              callee.call(0, 1, 2, 3, 4, 5),
              callee.call(0, 1, 2, 3, 4, 5, 6),
              callee.apply(0, new Object[] {1, 2, 3, 4, 5, 6, 7}));
      for (int count = 0; count < results.size(); count++) {
        assertThat(Calls.value(Stack.ENTRY, results.get(count)))
            .isEqualTo(List.of(1, 2, 3, 4, 5, 6, 7).subList(0, count));
      }
    }
  }

  @Test
  void aNonProcedureFailsOnlyWhenItIsCalled() {
    Procedure callee = Calls.callee(Stack.ENTRY, 5L);
    assertThatThrownBy(() -> callee.call(Stack.ENTRY))
        .hasMessage("attempt to call a non-procedure: 5");
  }

  @Test
  void valueCountsAreChecked() {
    assertThat(Calls.receive("only", 1).get(0)).isEqualTo("only");
    assertThatThrownBy(() -> enter(stack -> Values.of(1L, 2L)))
        .hasMessage("expected 1 value but got 2: 1 2");
    assertThatThrownBy(() -> Calls.receiveAtLeast(Values.of(), 2))
        .hasMessage("expected at least 2 values but got 0");
  }

  @Test
  void proceduresOfOneNameShareTheFirstObject() {
    Procedure first = Calls.shared(lambda((stack, x) -> x));
    assertThat(Calls.shared(lambda((stack, x) -> x))).isSameAs(first);
  }
}
