package dev.salto.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.SchemeException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Continuations that meet Java frames, and frames that were translated without resumption. */
// A thread that has met thousands of barriers only guesses their names, so each test gets its own.
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BarriersTest {
  private static HostedLibrary plain;
  private static HostedLibrary capturing;

  private final Function<Object, Object> throughPlain = thunk -> plain.call("addOneTo", thunk);

  @BeforeAll
  static void translate() throws Exception {
    plain = HostedLibrary.translate("plain", "host.Plain");
    capturing = HostedLibrary.translate("capturing", "host.Capturing");
  }

  @Test
  void anEscapeCrossesThemAndRunsFinallyBlocksButNoCatchOfException() {
    StringBuilder blocks = new StringBuilder();
    Function<Object, Object> careful =
        thunk -> {
          try {
            return throughPlain.apply(thunk);
          } catch (Exception e) {
            return blocks.append("catch");
          } finally {
            blocks.append("finally");
          }
        };
    assertThat(capturing.call("escapeAcross", careful)).isEqualTo(List.of("after", "escaped"));
    assertThat(blocks).hasToString("finally");
  }

  @Test
  void continuationsWorkBeneathThem() {
    assertThat(capturing.call("loopBeneath", throughPlain)).isEqualTo(6L);
  }

  @Test
  void returningThroughOneAgainIsAnErrorThatNamesItAndTheCure() {
    List<?> outcome = (List<?>) capturing.call("returnAgain", throughPlain);
    assertThat(outcome.get(0)).isEqualTo(2L);
    assertThat(outcome.get(1))
        .asString()
        .contains("PlainCode.addOneTo", "continuations", "full")
        .doesNotContain("Java");
  }

  @Test
  void aJavaMethodIsNamedToo() {
    Function<Supplier<Object>, Object> throughJava = thunk -> callFromJava(thunk);
    List<?> outcome = (List<?>) capturing.call("returnAgain", throughJava);
    assertThat(outcome.get(1))
        .asString()
        .contains("from Java", "BarriersTest.callFromJava")
        .doesNotContain("full");
  }

  @Test
  void framesThatLeftOneByAJumpStillReachTheGuardBeyondIt() {
    assertThat(capturing.call("raiseAfterLeaving", throughPlain)).isEqualTo("caught");
  }

  @Test
  void aGuardThatHasReturnedIsOutOfReachAndTheBarrierIsNamed() {
    assertThat(capturing.call("raiseAfterReturning", throughPlain))
        .asString()
        .contains("cannot escape", "PlainCode.addOneTo", "full");
  }

  private static Object callFromJava(Supplier<Object> thunk) {
    return thunk.get();
  }

  @Test
  void aGeneratorOutlivesTheCallThatStartedIt() {
    Supplier<?> counter = (Supplier<?>) capturing.call("makeCounter");
    assertThat(Stream.generate(counter).limit(5000).mapToLong(Long.class::cast).sum())
        .isEqualTo(5000L * 4999 / 2);
  }

  @Test
  void aContinuationDoesNotReturnOnAnotherThread() {
    Function<Function<Object, ?>, Object> elsewhere =
        k ->
            CompletableFuture.runAsync(() -> k.apply(1))
                .handle((ignored, failure) -> failure.getCause())
                .join();
    assertThat((Throwable) capturing.call("continuationTo", elsewhere))
        .isInstanceOf(SchemeException.class)
        .hasMessageContaining("another thread");
  }
}
