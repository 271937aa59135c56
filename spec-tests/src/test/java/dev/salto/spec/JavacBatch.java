package dev.salto.spec;

import dev.salto.translator.Translation;
import dev.salto.translator.javac.CompiledClasses;
import dev.salto.translator.javac.InMemoryCompiler;
import dev.salto.translator.javac.JavacException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Compiles translations, each in a package of its own, in one run of javac, which is slow to start.
 */
final class JavacBatch {
  private static final List<String> STRICT = List.of("-Xlint:all", "-Werror");

  private final Optional<CompiledClasses> together;

  JavacBatch(List<Translation> translations) {
    Map<String, String> sources = new TreeMap<>();
    translations.forEach(translation -> sources.putAll(translation.javaSources()));
    together = tryToCompile(sources);
  }

  /** If javac rejected the batch, each is compiled alone, so that only the guilty one fails. */
  CompiledClasses classesOf(Translation translation) {
    return together.orElseGet(() -> compile(translation.javaSources()));
  }

  static CompiledClasses compile(Map<String, String> sources) {
    return InMemoryCompiler.compile(sources, List.of(), STRICT);
  }

  private static Optional<CompiledClasses> tryToCompile(Map<String, String> sources) {
    try {
      return Optional.of(compile(sources));
    } catch (JavacException e) {
      return Optional.empty();
    }
  }
}
