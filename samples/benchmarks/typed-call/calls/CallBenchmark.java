package calls;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Calls of the typed exports of trivial.sld, beside calls of the same methods in Java. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class CallBenchmark {
  // Fields, so that the JIT cannot fold them; too large for Long's cache, so that boxing shows.
  long price = 125_000;
  long fee = 4_990;
  double amount = 1250.5;
  double rate = 0.2;

  @Setup
  public void checkAnswers() {
    if (saltoLong() != javaLong() || saltoDouble() != javaDouble()) {
      throw new IllegalStateException("wrong answer");
    }
  }

  @Benchmark
  public long saltoLong() {
    return Trivial.addFee(price, fee);
  }

  @Benchmark
  public long javaLong() {
    return addFee(price, fee);
  }

  @Benchmark
  public double saltoDouble() {
    return Trivial.scale(amount, rate);
  }

  @Benchmark
  public double javaDouble() {
    return scale(amount, rate);
  }

  static long addFee(long price, long fee) {
    return price + fee;
  }

  static double scale(double amount, double rate) {
    return amount * rate;
  }
}
