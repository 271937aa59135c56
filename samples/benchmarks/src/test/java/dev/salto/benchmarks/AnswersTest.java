package dev.salto.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.salto.runtime.Library;
import dev.salto.runtime.Program;
import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import dev.salto.translator.tools.compile.CompiledClasses;
import dev.salto.translator.tools.compile.InMemoryCompiler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Checks Salto's answers on the small inputs. Nothing is timed. */
class AnswersTest {
  @TestFactory
  Stream<DynamicTest> saltoAgreesWithChez() throws IOException {
    Map<String, String> java = new TreeMap<>();
    Map<Workload, String> mainClasses = new LinkedHashMap<>();
    for (Workload workload : Workload.named(List.of(), Path.of(""), Size.SMALL)) {
      String file = "benchmarks/" + workload.name() + ".scm";
      Translation translation =
          new Translator().translate(List.of(Source.text(file, workload.source())));
      assertThat(translation.messages()).isEmpty();
      java.putAll(translation.javaSources());
      mainClasses.put(workload, translation.programClasses().get(file));
    }
    CompiledClasses classes =
        InMemoryCompiler.compile(java, List.of(), List.of("-Xlint:all", "-Werror"));
    return mainClasses.keySet().stream()
        .map(w -> dynamicTest(w.name(), () -> check(w, classes.program(mainClasses.get(w)))));
  }

  private static void check(Workload workload, Library.Body body) {
    InputStream in = new ByteArrayInputStream(workload.size().getBytes(UTF_8));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(output, true, UTF_8);

    Program.run(workload.name(), new String[0], body, in, out, out);

    assertThat(output.toString(UTF_8)).startsWith(workload.answer() + "\n");
  }

  @Test
  void theEverydayLibrariesAndTheirTwinsAgreeWithChez() throws Exception {
    List<Workload> workloads = Workload.everyday(List.of(), Path.of(""), Size.SMALL);
    Translation translation = new Translator().translate(Source.directory(Path.of("everyday")));
    assertThat(translation.messages()).isEmpty();
    CompiledClasses classes =
        InMemoryCompiler.compile(
            translation.javaSources(), List.of(), List.of("-Xlint:all", "-Werror"));

    try (URLClassLoader loader = classes.newLoader()) {
      for (Workload workload : workloads) {
        Method library = loader.loadClass(Everyday.facade(workload)).getMethod("run", Object.class);
        Method twin = Class.forName(Everyday.twin(workload)).getDeclaredMethod("run", int.class);
        twin.setAccessible(true);
        Integer size = Integer.valueOf(workload.size());

        assertThat(List.of(library.invoke(null, size), twin.invoke(null, size)))
            .as(workload.name())
            .containsOnly(Long.valueOf(workload.answer()));
      }
    }
  }

  @Test
  void everyRoundMustHaveTheRightAnswer() {
    Workload workload = new Workload("sum", "", "3", "6");

    assertThat(workload.checkedRounds(List.of("a warning", "6", "2.0", "6", "1.0"), 2))
        .containsExactly(2.0, 1.0);
    assertThatThrownBy(() -> workload.checkedRounds(List.of("7", "2.0", "6", "1.0"), 2))
        .hasMessageContaining("wrong answer");
    assertThatThrownBy(() -> workload.checkedRounds(List.of("6", "1.0"), 3))
        .hasMessageContaining("wrong answer");
  }

  @Test
  void aRunWithAWrongAnswerHasNoTime() {
    Workload workload = new Workload("sum", "", "3", "6");

    assertThat(workload.checkedSeconds(List.of("6", "1.5e-3"))).isEqualTo(0.0015);
    assertThatThrownBy(() -> workload.checkedSeconds(List.of("7", "1.5e-3")))
        .hasMessageContaining("wrong answer");
    assertThatThrownBy(() -> workload.checkedSeconds(List.of()))
        .hasMessageContaining("wrong answer");
  }
}
