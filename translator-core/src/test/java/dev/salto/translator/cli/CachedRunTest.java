package dev.salto.translator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.translator.Source;
import dev.salto.translator.Translator;
import dev.salto.translator.cli.Workspace.Run;
import dev.salto.translator.support.Observations;
import dev.salto.translator.tools.cache.CacheDirectory;
import dev.salto.translator.tools.cache.Installation;
import dev.salto.translator.tools.cache.ProgramCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run from the cache cannot be told from one that translates. */
class CachedRunTest {
  private ProgramCache cache;
  private Workspace folder;

  @BeforeEach
  void open(@TempDir Path root) {
    CacheDirectory directory =
        CacheDirectory.open(Map.of("SALTO_CACHE_DIR", root.resolve("cache").toString()));
    cache = new ProgramCache(directory, new Installation("", "build"));
    folder = new Workspace(root, new Shortcuts(cache, null));
  }

  private static String library(String name, String value) {
    return "(define-library (%s) (export %s) (import (scheme base)) (begin (define %s '%s)))"
        .formatted(name, name, name, value);
  }

  private static String macroOf(String expression) {
    return "(define-syntax m (lambda (x) (datum->syntax #'here %s))) (display (m))"
        .formatted(expression);
  }

  private boolean isCached(String... command) {
    return cache.find(List.of(command)) != null;
  }

  /** Writing the file must end the entry's use, and putting back what was there must restore it. */
  private void assertDependsOn(String name, String text, String... command) throws IOException {
    Path file = folder.root().resolve(name);
    byte[] before = Files.exists(file) ? Files.readAllBytes(file) : null;
    folder.write(name, text);
    assertThat(isCached(command)).as("with another " + name).isFalse();
    Files.delete(file);
    if (before != null) {
      assertThat(isCached(command)).as("without " + name).isFalse();
      Files.write(file, before);
    }
    assertThat(isCached(command)).as("with " + name + " as it was").isTrue();
  }

  @Test
  void keepsWarningsTracesAndEvalButNotTheArguments() {
    folder.write("size.sld", library("size", "large"));
    String main =
        folder.write(
            "main.scm",
            """
            (import (scheme base) (scheme write) (scheme eval) (scheme process-context) (size))
            (define (never) (car 1 2))
            (write (cons (eval 'size (environment '(size))) (cdr (command-line))))
            (error "stop" size)
            """);
    Run first = folder.salto("run", main, "a");

    assertThat(isCached("run", main)).isTrue();
    assertThat(first.out()).isEqualTo("(large \"a\")");
    assertThat(first.err()).contains("main.scm:2:17: warning:", "main.scm:4");
    assertThat(folder.salto("run", main, "--", "", "-I"))
        .isEqualTo(new Run(70, "(large \"--\" \"\" \"-I\")", first.err()));
  }

  @Test
  void seesAnEditThatKeepsSizeAndTime() throws IOException {
    String main = folder.write("main.scm", "(display 1)");
    FileTime time = Files.getLastModifiedTime(Path.of(main));
    assertThat(folder.salto("run", main).out()).isEqualTo("1");

    Files.setLastModifiedTime(Path.of(folder.write("main.scm", "(display 2)")), time);

    assertThat(folder.salto("run", main).out()).isEqualTo("2");
  }

  @Test
  void dependsOnEveryFileThatWasReadOrLookedFor() throws IOException {
    folder.write("lib/size.scm", library("size", "large"));
    folder.write("lib/part.scm", "(display size)");
    String data = folder.write("data.txt", "42");
    String main =
        folder.write(
            "main.scm",
            """
            (import (scheme base) (scheme write) (scheme read) (scheme file) (size) (srfi 8)
                    (r7rs-drafts macro-fascicle))
            (receive () (values) (include "part.scm"))
            (cond-expand ((library (extra)) (display "extra")) (else))
            """
                + macroOf(
                    "(or (file-exists? \"%s\") (call-with-input-file \"%s\" (lambda (in) (read in))))"
                        .formatted(folder.path("flag"), data)
                        .replace('\\', '/')));
    String[] command = {"run", "-I", folder.path("lib"), main};
    assertThat(folder.salto(command)).isEqualTo(new Run(0, "large42", ""));

    for (String name :
        List.of(
            "lib/size.scm",
            "lib/size.sld",
            "size.scm",
            "lib/part.scm",
            "part.scm",
            "srfi/8.sld",
            "lib/extra.sld",
            "data.txt",
            "flag")) {
      assertDependsOn(name, "other", command);
    }
    folder.write("lib/unrelated.scm", "");
    assertThat(isCached(command)).isTrue();
  }

  @Test
  void dependsOnOptionsAndJavaCode() throws IOException {
    folder.write("classes/notes.txt", "");
    folder.write("java/Unused.java", "class Unused {}");
    String main = folder.write("main.scm", "(display (cond-expand (fast 1) (else 2)))");
    String[] command = {
      "run", "-cp", folder.path("classes"), "--source-path", folder.path("java"), "-Dfast", main
    };
    assertThat(folder.salto(command).out()).isEqualTo("1");

    assertDependsOn("classes/a/B.class", "", command);
    assertDependsOn("classes/META-INF/salto/a/manifest.txt", "", command);
    assertDependsOn("java/Unused.java", "class Unused { }", command);
    folder.write("classes/notes.txt", "more");
    assertThat(isCached(command)).isTrue();
    command[5] = "-Dslow";
    assertThat(folder.salto(command).out()).isEqualTo("2");
  }

  @Test
  void keepsNeitherErrorsNorWhatAMacroWithEffectsMade() throws IOException {
    String faulty = folder.write("faulty.scm", "(undefined)");
    assertThat(folder.salto("run", faulty).status()).isEqualTo(1);
    assertThat(isCached("run", faulty)).isFalse();

    String log = folder.path("log").replace('\\', '/');
    String main =
        folder.write(
            "main.scm", macroOf("(begin (close-port (open-output-file \"" + log + "\")) 1)"));
    assertThat(folder.salto("run", main).out()).isEqualTo("1");
    assertThat(Path.of(log)).exists();
    assertThat(isCached("run", main)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (current-second)                             | false
          (get-environment-variable "HOME")            | false
          (begin (display "") 1)                       | false
          (begin (for-each display (list)) 1)          | false
          (port? (current-error-port))                 | false
          (if #f (read-string 1) 1)                    | false
          (eval 1 (interaction-environment))           | false
          (file-exists? "/dev/stdin")                  | false
          (read (open-input-string "1"))               | true
          (begin (write 1 (open-output-string)) 1)     | true
          (eof-object? (assq 1 (map list (list 1 2)))) | true
          """)
  void tellsWhichMacrosCanBeRepeated(String expression, boolean isRepeatable) {
    List<Source> program = List.of(Source.text("main.scm", macroOf(expression)));
    Observations observations = new Observations(() -> {});

    assertThat(observations.during(() -> new Translator().expand(program)).messages()).isEmpty();
    assertThat(observations.isRepeatable()).isEqualTo(isRepeatable);
  }
}
