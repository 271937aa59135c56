package dev.salto.benchmarks.twins;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Calls a class's static {@code run} from a pool thread, and prints each answer and its seconds.
 */
public final class Rounds {
  public static final int COUNT = 4;

  private Rounds() {}

  /** Takes the name of the class and the repetitions. The first round initialises the class. */
  public static void main(String[] arguments)
      throws ClassNotFoundException, ExecutionException, InterruptedException {
    Class<?> program = Class.forName(arguments[0], false, Rounds.class.getClassLoader());
    Method run =
        Arrays.stream(program.getDeclaredMethods())
            .filter(method -> method.getName().equals("run"))
            .findFirst()
            .orElseThrow();
    Integer repetitions = Integer.valueOf(arguments[1]);
    ExecutorService pool = Executors.newFixedThreadPool(1);
    try {
      for (int round = 0; round < COUNT; round++) {
        System.out.println(pool.submit(() -> timed(run, repetitions)).get());
      }
    } finally {
      pool.shutdown();
    }
  }

  private static String timed(Method run, Integer repetitions) throws ReflectiveOperationException {
    long start = System.nanoTime();
    Object answer = run.invoke(null, repetitions);
    double seconds = (System.nanoTime() - start) / 1e9;
    return answer + "\n" + seconds;
  }
}
