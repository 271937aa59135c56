package dev.salto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Compares the translation of each {@code golden/NAME/scheme} with {@code golden/NAME/java}. These
 * tests are about how the Java reads; behaviour belongs in {@link CasesTest}.
 */
class GoldenTest {
  private static final Path ROOT = Path.of("golden");

  static List<Path> modules() {
    return TextFiles.below(ROOT).stream()
        .filter(path -> path.contains("/scheme/"))
        .map(path -> ROOT.resolve(path.substring(0, path.indexOf('/'))))
        .distinct()
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> javaIsAsReviewed() {
    assertThat(modules()).isNotEmpty();
    return modules().stream().map(module -> dynamicTest(module.toString(), () -> compare(module)));
  }

  private static void compare(Path module) throws IOException {
    Translation translation =
        new Translator().translate(Source.directory(module.resolve("scheme")));
    assertThat(translation.messages()).isEmpty();
    Map<String, String> actual = translation.javaSources();
    Path expected = module.resolve("java");
    if (Boolean.getBoolean("golden.update")) {
      rewrite(expected, actual);
    }
    String advice = "to accept a change, run with -Dgolden.update=true and read the difference";
    assertThat(actual.keySet()).as(advice).containsExactlyElementsOf(TextFiles.below(expected));
    actual.forEach(
        (path, text) ->
            assertThat(text).as(advice).isEqualTo(TextFiles.read(expected.resolve(path))));
    JavacBatch.compile(actual);
  }

  private static void rewrite(Path directory, Map<String, String> sources) throws IOException {
    for (String path : TextFiles.below(directory)) {
      Files.delete(directory.resolve(path));
    }
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = directory.resolve(source.getKey());
      Files.createDirectories(file.getParent());
      Files.writeString(file, source.getValue());
    }
  }
}
