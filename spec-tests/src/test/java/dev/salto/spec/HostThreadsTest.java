package dev.salto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deep recursion, threads and exceptions, as a Java program that calls a library sees them. */
@Timeout(180)
class HostThreadsTest {
  private static final int THREADS = 16;

  private static HostedLibrary plain;

  @BeforeAll
  static void translate() throws Exception {
    plain = HostedLibrary.translate("plain", "host.Plain");
  }

  private static Object onSmallThread(Callable<Object> work) throws Exception {
    FutureTask<Object> task = new FutureTask<>(work);
    new Thread(null, task, "small", 512 << 10).start();
    return task.get();
  }

  /** With {@code -Dspec.deep=true} every path goes ten million deep, at seconds each. */
  @ParameterizedTest
  @CsvSource({
    "depthDirect, 10000000",
    "depthMutual, 600000",
    "depthClosure, 600000",
    "depthMap, 600000",
    "depthApply, 600000"
  })
  void recursionIsDeepOnASmallThread(String export, long usualDepth) throws Exception {
    long depth = Boolean.getBoolean("spec.deep") ? 10_000_000 : usualDepth;
    assertThat(onSmallThread(() -> plain.call(export, depth))).isEqualTo(depth);
  }

  @Test
  void endlessRecursionIsCaughtAndTheJvmCarriesOn() throws Exception {
    assertThat(onSmallThread(() -> plain.call("outcomeOfEndless")))
        .asString()
        .contains("salto.maxDepth");
    assertThat(plain.call("depthDirect", 5000)).isEqualTo(5000L);
  }

  @Test
  void platformThreadsHaveTheirOwnDynamicEnvironments() throws Exception {
    callAtOnce(Executors.newFixedThreadPool(THREADS));
  }

  @Test
  void virtualThreadsHaveTheirOwnDynamicEnvironments() throws Exception {
    assumeTrue(Runtime.version().feature() >= 21, "this JDK has no virtual threads");
    callAtOnce(
        (ExecutorService)
            Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null));
  }

  /** All start on a library that is not initialised, and meet inside their dynamic extents. */
  private static void callAtOnce(ExecutorService threads) throws Exception {
    HostedLibrary library = plain.fresh();
    CyclicBarrier meeting = new CyclicBarrier(THREADS);
    List<Future<Object>> results = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      String name = "thread " + i;
      results.add(threads.submit(() -> meetInside(library, name, meeting)));
    }
    threads.shutdown();
    for (int i = 0; i < THREADS; i++) {
      String name = "thread " + i;
      assertThat(results.get(i).get()).isEqualTo(List.of(name, name, name));
    }
    assertThat(library.call("label")).isEqualTo("none");
  }

  private static Object meetInside(HostedLibrary library, String name, CyclicBarrier meeting)
      throws Exception {
    Thread caller = Thread.currentThread();
    Callable<Object> meet =
        () -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          return meeting.await();
        };
    meeting.await();
    return library.call("withLabel", name, meet);
  }

  @Test
  void guardCatchesAJavaExceptionAsItself() {
    IOException failure = new IOException("disk full");
    assertThat(plain.call("catching", throwing(failure))).isEqualTo(List.of("disk full", failure));
  }

  @Test
  void anUncaughtExceptionKeepsItsIdentityAndLeavesNothingBehind() {
    IOException failure = new IOException("disk full");
    AtomicInteger cleanUps = new AtomicInteger();
    Runnable after = cleanUps::incrementAndGet;
    assertThat(catchThrowable(() -> plain.call("cleaningUp", throwing(failure), after)))
        .isSameAs(failure);
    // Once for the guard to test its clause, and once as the exception leaves.
    assertThat(cleanUps).hasValue(2);
    assertThat(plain.call("label")).isEqualTo("none");
  }

  private static Callable<Object> throwing(Exception failure) {
    return () -> {
      throw failure;
    };
  }
}
