package service;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** The time from {@code Thread.interrupt} until the caller has its exception. */
public final class CancelDelay {
  private static final int ROUNDS = 5;

  private CancelDelay() {}

  public static void main(String[] arguments) throws Exception {
    System.out.println("Milliseconds from the interrupt to the exception.\n");
    System.out.println("| computation | median | worst |\n| --- | ---: | ---: |");
    printRow("a loop", atOnce(Requests::spin));
    printRow("a cycle of tail calls", atOnce(Requests::bounce));
    printRow("tree recursion", atOnce(() -> Requests.branch(200L)));
    printRow("returns with bignums", atOnce(() -> Requests.factorial(200_000L)));
    printRow("a circular list", atOnce(Requests::walkRing));
    printRow("a sleep in a guard", atOnce(Requests::nap));
    printRow("endless recursion", atOnce(Requests::endless));
    long deepest = arguments[0].equals("SMALL") ? 100_000 : 10_000_000;
    for (long depth = 10_000; depth <= deepest; depth *= 10) {
      long levels = depth;
      printRow(depth + " calls deep", started -> Requests.spinBeneath(levels, started));
    }
  }

  private static Consumer<Runnable> atOnce(Runnable call) {
    return started -> {
      started.run();
      call.run();
    };
  }

  private static void printRow(String label, Consumer<Runnable> call) throws Exception {
    double[] delays = new double[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
      delays[i] = delay(call);
    }
    Arrays.sort(delays);
    System.out.printf(
        Locale.ROOT, "| %s | %.1f | %.1f |%n", label, delays[ROUNDS / 2], delays[ROUNDS - 1]);
  }

  private static double delay(Consumer<Runnable> call) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    FutureTask<Long> stopped =
        new FutureTask<>(
            () -> {
              try {
                call.accept(started::countDown);
              } catch (CancellationException expected) {
                return System.nanoTime();
              } finally {
                started.countDown();
              }
              throw new IllegalStateException("the call returned");
            });
    Thread caller = new Thread(stopped);
    caller.start();
    started.await();
    Thread.sleep(100);
    long start = System.nanoTime();
    caller.interrupt();
    return (stopped.get() - start) / 1e6;
  }
}
