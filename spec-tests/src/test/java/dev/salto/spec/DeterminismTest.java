package dev.salto.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import dev.salto.translator.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same sources give the same bytes, wherever and however they are translated. */
class DeterminismTest {
  @TempDir static Path module;

  private static Map<String, String> expected;

  /** One module with awkward names, continuations, macros and libraries. */
  @BeforeAll
  static void translateOnce() throws IOException {
    copy(SpecCase.SUPPORT, module);
    for (String folder : List.of("names", "macros", "libraries")) {
      copy(Path.of("cases", folder), module);
    }
    Files.copy(Path.of("cases/fascicle/2.4-continuations.scm"), module.resolve("re-entry.scm"));
    expected = outputOf(Source.directory(module));
  }

  @Test
  void theOrderOfTheSourcesDoesNotMatter() throws IOException {
    List<Source> sources = new ArrayList<>(Source.directory(module));
    Collections.reverse(sources);

    assertSame(outputOf(sources));
  }

  @Test
  void theMachineDoesNotMatter(@TempDir Path elsewhere) throws IOException, InterruptedException {
    copy(module, elsewhere.resolve("moved"));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dfile.encoding=ISO-8859-9",
                "-Dline.separator=\r\n",
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:hashCode=3", // Other identity hashes, and so other orders in hash tables.
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "translate",
                "-d",
                elsewhere.resolve("out").toString(),
                elsewhere.resolve("moved").toString())
            .redirectErrorStream(true)
            .start();
    String messages = new String(process.getInputStream().readAllBytes(), "ISO-8859-9");
    assertThat(process.waitFor()).as(messages).isZero();

    Map<String, String> actual = new TreeMap<>();
    Path out = elsewhere.resolve("out");
    TextFiles.below(out).forEach(path -> actual.put(path, TextFiles.read(out.resolve(path))));
    assertSame(actual);
  }

  private static void assertSame(Map<String, String> actual) {
    assertThat(actual.keySet()).containsExactlyElementsOf(expected.keySet());
    actual.forEach((path, text) -> assertThat(text).as(path).isEqualTo(expected.get(path)));
  }

  private static Map<String, String> outputOf(List<Source> sources) {
    Translation translation = new Translator().translate(sources);
    assertThat(translation.succeeded()).as("%s", translation.messages()).isTrue();
    Map<String, String> files = new TreeMap<>(translation.javaSources());
    files.putAll(translation.resources());
    return files;
  }

  private static void copy(Path from, Path to) throws IOException {
    for (String path : TextFiles.below(from)) {
      Files.createDirectories(to.resolve(path).getParent());
      Files.copy(from.resolve(path), to.resolve(path));
    }
  }
}
