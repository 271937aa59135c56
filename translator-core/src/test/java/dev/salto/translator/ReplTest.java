package dev.salto.translator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
  @TempDir Path libraries;

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private int status;

  private String session(boolean prompts, String... lines) throws IOException {
    PrintStream out = new PrintStream(screen);
    InputStream in = new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8));
    Settings settings = Settings.builder().searchPath(List.of(libraries)).build();
    screen.reset();
    status = new Repl(settings).run(in, out, out, prompts);
    return screen.toString(UTF_8);
  }

  private String session(String... lines) throws IOException {
    return session(false, lines);
  }

  @Test
  void writesEachValueOnALine() throws IOException {
    assertThat(session("(define x", "  \"é\") x", "(values 1 #\\a) (values)", "(display x) 2"))
        .isEqualTo("\"é\"\n1\n#\\a\né\n2\n");
    assertThat(status).isZero();
  }

  @Test
  void promptsStartOnAFreshLine() throws IOException {
    assertThat(session(true, "(display 1)", "2")).isEqualTo("> 1\n> 2\n> ");
  }

  @Test
  void goesOnAfterEveryKindOfFault() throws IOException {
    assertThat(
            session(
                "(car 1) 'skipped", "(if)", ")", "nobody", "(raise 5)", ",what", "'alive", "(1"))
        .contains(
            "error: car: not a pair: 1\n",
            "repl:1:1: error: malformed if",
            "error: unbound variable: nobody\n",
            "error: uncaught raise: 5\n",
            "unknown command ,what",
            "\nalive\nrepl:1:1: error:")
        .doesNotContain("skipped", "\tat ");
  }

  @Test
  void anErrorLeavesTheDynamicEnvironment() throws IOException {
    assertThat(
            session(
                "(define p (make-parameter 'outer))",
                "(parameterize ((p 'inner))",
                "  (dynamic-wind list (lambda () (error \"stop\")) (lambda () (display 'left))))",
                "(p)"))
        .contains("left")
        .endsWith("outer\n");
  }

  @Test
  void reentersAnEarlierForm() throws IOException {
    assertThat(
            session("(define k #f)", "(* 2 (call/cc (lambda (c) (set! k c) 1)))", "(k 5)", "(k 6)"))
        .isEqualTo("2\n10\n12\n");
  }

  @Test
  void evaluatedCodeReadsTheFollowingLines() throws IOException {
    assertThat(session("(read-line)", "(not code", "1")).isEqualTo("\"(not code\"\n1\n");
  }

  @Test
  void importsALibraryAgainOnceItIsMended() throws IOException {
    String importAndUse = "(import (shapes)) sides";
    Path file = libraries.resolve("shapes.sld");
    String library =
        "(define-library (shapes) (export sides) (import (scheme base)) (begin (define sides 4)))";
    Files.writeString(file, "(define-library (shapes) (export sides))");
    String mend = "(with-output-to-file \"%s\" (lambda () (write '%s)))";
    String path = file.toString().replace('\\', '/');
    assertThat(session(importAndUse, mend.formatted(path, library), importAndUse))
        .contains("shapes.sld:1:")
        .endsWith("\n4\n");
  }

  @Test
  void endsAtExitOrQuit() throws IOException {
    assertThat(session("(exit 3)", "1")).isEmpty();
    assertThat(status).isEqualTo(3);
    assertThat(session(",quit", "1")).isEmpty();
    assertThat(status).isZero();
  }

  @Test
  void showsTheJavaForADefinitionAndWhatItUses() throws IOException {
    assertThat(
            session(
                "(define (total-cost lines) (if (null? lines) 0 (+ (weigh lines) (total-cost (cdr lines)))))",
                ",java total-cost",
                "(define (weigh items) (if (pair? items) (+ 1 (weigh (cdr items))) 0))",
                "(define (unrelated) 1)",
                ",java total-cost",
                ",java car"))
        .contains("uses weigh, which is not defined yet", " totalCost(", " weigh(", "car is not a")
        .doesNotContain("unrelated", "import ");
  }
}
