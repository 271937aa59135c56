package dev.salto.benchmarks.handwritten;

/** The measure of the JVM's own start-up. */
public final class Hello {
  private Hello() {}

  public static void main(String[] arguments) {
    System.out.println("Hello, world");
  }
}
