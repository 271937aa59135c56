package dev.salto.benchmarks.handwritten;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** The loops of three programs, on primitive types and with no checks for overflow. */
public final class Loops {
  private Loops() {}

  /** Takes a program's name, and reads and prints as that program does. */
  public static void main(String[] arguments) {
    int size = new Scanner(System.in, StandardCharsets.UTF_8).nextInt();
    long start = System.nanoTime();
    long answer =
        switch (arguments[0]) {
          case "collatz" -> collatz(size);
          case "sieve" -> sieve(size);
          case "mandelbrot" -> mandelbrot(size);
          default -> throw new IllegalArgumentException(arguments[0]);
        };
    long end = System.nanoTime();
    System.out.println(answer);
    System.out.println((end - start) / 1e9);
  }

  private static long collatz(int size) {
    long total = 0;
    for (int start = 1; start < size; start++) {
      total += sequenceLength(start);
    }
    return total;
  }

  private static long sequenceLength(long start) {
    long steps = 0;
    for (long n = start; n != 1; steps++) {
      n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    }
    return steps;
  }

  private static long sieve(int size) {
    long total = 0;
    for (int round = 0; round < size; round++) {
      total += countPrimes(200_000 + round);
    }
    return total;
  }

  private static int countPrimes(int limit) {
    byte[] crossedOut = new byte[limit];
    int count = 0;
    for (int n = 2; n < limit; n++) {
      if (crossedOut[n] == 0) {
        for (long multiple = (long) n * n; multiple < limit; multiple += n) {
          crossedOut[(int) multiple] = 1;
        }
        count++;
      }
    }
    return count;
  }

  private static long mandelbrot(int size) {
    double step = 3.0 / size;
    long total = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        total += escapeTime(column * step - 2.0, row * step - 1.5);
      }
    }
    return total;
  }

  private static int escapeTime(double cx, double cy) {
    double x = 0;
    double y = 0;
    int time = 0;
    while (time < 200 && x * x + y * y <= 4.0) {
      double nextX = x * x - y * y + cx;
      y = 2.0 * x * y + cy;
      x = nextX;
      time++;
    }
    return time;
  }
}
