package dev.salto.translator.tools.compile;

import dev.salto.translator.support.BigStack;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the JDK's compiler on text. This class names no type of {@code javax.tools}, so that it can
 * explain itself on a Java that has none.
 */
public final class InMemoryCompiler {
  private static final String SMALL_PROGRAM =
      """
      import static dev.salto.runtime.primitives.Output.display;
      import dev.salto.runtime.Library;
      final class Small {
        static final Library.Body BODY = new Library.Body() {
          @Override public Object run(int stack) { display("text"); return stack; }
        };
      }
      """;

  private InMemoryCompiler() {}

  /** Has another processor load javac's classes, by compiling something to no purpose. */
  public static void warmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread =
          new Thread(() -> compile(Map.of("Small.java", SMALL_PROGRAM), List.of(), List.of()));
      thread.setDaemon(true);
      thread.start();
    }
  }

  public static boolean hasJavac() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  /**
   * Compiles against the Salto runtime and {@code classPath}.
   *
   * @param sources the text of each file, by a path such as {@code com/acme/Rules.java}
   * @param options more options for javac, such as {@code -Xlint:all}
   * @throws JavacException if javac is missing or rejects the code
   */
  public static CompiledClasses compile(
      Map<String, String> sources, List<Path> classPath, List<String> options) {
    if (!hasJavac()) {
      throw new JavacException(
          "running Scheme needs javac, which the Java in "
              + System.getProperty("java.home")
              + " lacks; use a full JDK, 17 or later");
    }
    Map<String, byte[]> classes =
        sources.isEmpty()
            ? Map.of()
            : BigStack.call("salto-javac", () -> JavacRun.compile(sources, classPath, options));
    return new CompiledClasses(classes, classPath);
  }
}
