package dev.salto.spec;

import dev.salto.translator.Translation;
import dev.salto.translator.tools.compile.CompiledClasses;
import dev.salto.translator.tools.compile.InMemoryCompiler;
import dev.salto.translator.tools.compile.JavacException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compiles translations, each in its own package, in one run of javac, which is slow to start. */
final class JavacBatch {
  private static final List<String> STRICT = List.of("-Xlint:all", "-Werror");

  private final Map<String, String> waiting = new TreeMap<>();
  private CompiledClasses together;

  void add(Translation translation) {
    waiting.putAll(translation.javaSources());
  }

  /** If javac rejects the batch, each is compiled alone, so that only the guilty one fails. */
  CompiledClasses classesOf(Translation translation) {
    translation.javaSources().values().forEach(StableClasses::assertNamesOnlyThem);
    compileWaiting();
    return together != null ? together : compile(translation.javaSources());
  }

  void compileWaiting() {
    if (!waiting.isEmpty()) {
      try {
        together = compile(waiting);
      } catch (JavacException e) {
        together = null;
      }
      waiting.clear();
    }
  }

  static CompiledClasses compile(Map<String, String> sources) {
    return InMemoryCompiler.compile(sources, List.of(), STRICT);
  }
}
