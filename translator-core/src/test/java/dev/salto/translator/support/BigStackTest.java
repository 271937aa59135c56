package dev.salto.translator.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BigStackTest {
  private final ClassLoader loader = new ClassLoader() {};
  private final BigStack.Shared shared = new BigStack.Shared("shared", loader);

  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  private static boolean awaitInterrupt() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    return true;
  }

  @Test
  void tasksMayRecurseDeeply() {
    assertThat(BigStack.call("own", () -> depth(300_000))).isEqualTo(300_000);
    assertThat(shared.call(() -> depth(300_000))).isEqualTo(300_000);
  }

  @Test
  void theSideTaskHasEndedWhateverTheTaskDoes() {
    int[] reached = {0};
    assertThat(BigStack.beside("side", () -> reached[0] = depth(300_000), () -> "done"))
        .isEqualTo("done");
    assertThat(reached[0]).isEqualTo(300_000);

    Runnable failingSide =
        () -> {
          reached[0] = depth(200_000);
          throw new IllegalStateException("side");
        };
    Supplier<Object> failing =
        () -> {
          throw new IllegalStateException("task");
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> BigStack.beside("side", failingSide, failing))
        .withMessage("task");
    assertThat(reached[0]).isEqualTo(200_000);
    assertThatIllegalStateException()
        .isThrownBy(() -> BigStack.beside("side", failingSide, () -> "done"))
        .withMessage("side");
  }

  @Test
  void theCallerGetsWhatTheTaskThrows() {
    Error thrown = new StackOverflowError();
    Supplier<Object> failing =
        () -> {
          throw thrown;
        };
    assertThatThrownBy(() -> BigStack.call("own", failing)).isSameAs(thrown);
    assertThatThrownBy(() -> shared.call(failing)).isSameAs(thrown);
  }

  @Test
  void anInterruptReachesTheTaskAndStaysWithTheCaller() {
    Thread.currentThread().interrupt();
    assertThat(BigStack.call("own", BigStackTest::awaitInterrupt)).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anInterruptDoesNotReachASharedThread() {
    Thread caller = Thread.currentThread();
    boolean reached =
        shared.call(
            () -> {
              caller.interrupt();
              LockSupport.parkNanos(100_000_000);
              return Thread.interrupted();
            });
    assertThat(reached).isFalse();
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aCheckThatThrowsAbandonsTheTask() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                BigStack.call(
                    "own",
                    BigStackTest::awaitInterrupt,
                    worker -> {
                      worker.interrupt();
                      throw new IllegalStateException();
                    }));
  }

  @Test
  void aSharedTaskMayCallAgainAndHasTheGivenLoader() {
    assertThat(shared.call(() -> shared.call(() -> Thread.currentThread().getContextClassLoader())))
        .isSameAs(loader);
  }
}
