package dev.salto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.salto.translator.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code Thread.interrupt} does to libraries with and without {@code interruptible}. */
class InterruptsTest {
  private static HostedLibrary service;
  private static HostedLibrary patient;

  @BeforeAll
  static void translate() throws Exception {
    Settings interruptible = Settings.builder().interruptible(true).build();
    service = HostedLibrary.translate("service", "host.Service", interruptible);
    patient = HostedLibrary.translate("patient", "host.Patient");
    service.call("currentUnit");
  }

  @AfterEach
  void clearStatus() {
    Thread.interrupted();
  }

  /** Interrupts a call a moment after it says that it has started. */
  private static void assertCancelled(Consumer<Runnable> call) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    FutureTask<Boolean> status =
        new FutureTask<>(
            () -> {
              assertThat(catchThrowable(() -> call.accept(started::countDown)))
                  .isInstanceOf(CancellationException.class);
              boolean isSet = Thread.interrupted();
              assertThat(service.call("depthOf", 30_000)).as("the next call").isEqualTo(30_000L);
              return isSet && !Thread.interrupted();
            });
    Thread caller = new Thread(status);
    caller.setDaemon(true);
    caller.start();
    assertThat(started.await(1, TimeUnit.MINUTES)).isTrue();
    Thread.sleep(30);
    caller.interrupt();
    assertThat(status.get(20, TimeUnit.SECONDS)).as("the interrupt status").isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loop",
        "tail calls",
        "recursion",
        "closures",
        "deep",
        "deep in a SRFI",
        "eval",
        "for-each",
        "list-tail",
        "force",
        "fold",
        "generator",
        "after thunk",
        "guard",
        "sleep"
      })
  void anEndlessComputationStops(String kind) throws Exception {
    assertCancelled(started -> service.call("runForEver", kind, started));
  }

  @Test
  void aLoopOfContinuationsStops() throws Exception {
    HostedLibrary reentrant = service.sibling("host.Reentrant");
    assertCancelled(started -> reentrant.call("jumpForEver", started));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10_000, 700_000})
  void afterThunksRunInFullButCannotStopTheCancellation(int depth) throws Exception {
    List<Object> notes = new ArrayList<>();
    Consumer<Object> note = notes::add;
    assertCancelled(started -> service.call("withCleanUp", depth, started, note));
    assertThat(notes).containsExactly("inner", "outer");
  }

  @Test
  void anAfterThunkThatStartsWithTheStatusSetStillFinishes() {
    List<Object> notes = new ArrayList<>();
    Consumer<Object> note = notes::add;
    Runnable interrupt = Thread.currentThread()::interrupt;
    assertThat(catchThrowable(() -> service.call("interruptedLate", interrupt, note)))
        .isInstanceOf(CancellationException.class);
    assertThat(notes).containsExactly(21L);
  }

  @Test
  void anAfterThunkRunsIfTheInterruptComesAsTheBodyBounces() {
    List<Object> notes = new ArrayList<>();
    Consumer<Object> note = notes::add;
    Runnable interrupt = Thread.currentThread()::interrupt;
    assertThat(catchThrowable(() -> service.call("interruptedInTransit", interrupt, note)))
        .isInstanceOf(CancellationException.class);
    assertThat(notes).containsExactly("after");
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 100_000})
  void aRecursionStopsOnItsWayBack(int depth) {
    Runnable interrupt = Thread.currentThread()::interrupt;
    assertThat(catchThrowable(() -> service.call("interruptedAtBottom", depth, interrupt)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void otherLibrariesOnTheSameRuntimeTakeNoNotice() throws Exception {
    HostedLibrary library = patient.fresh();
    library.call("greeting");
    Thread.currentThread().interrupt();
    assertThat(library.call("total", 50_000)).isEqualTo(1_249_975_000L);
    assertThat(Thread.currentThread().isInterrupted()).isTrue();
    assertThat(library.call("caughtSleep")).isEqualTo("caught");
  }

  @Test
  void aBodyThatAnInterruptMadeFailRunsAgain() throws Exception {
    HostedLibrary library = patient.fresh();
    Thread.currentThread().interrupt();
    assertThat(catchThrowable(() -> library.call("greeting"))).hasMessage("could not load");
    assertThat(library.call("greeting")).isEqualTo("hello");
  }

  @Test
  void aCancelledBodyRunsAgain() throws Exception {
    HostedLibrary library = service.fresh();
    Thread.currentThread().interrupt();
    assertThat(catchThrowable(() -> library.call("currentUnit")))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(library.call("currentUnit")).isEqualTo("none");
  }
}
