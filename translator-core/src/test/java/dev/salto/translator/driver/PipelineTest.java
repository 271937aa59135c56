package dev.salto.translator.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static String failureOf(Supplier<String> stage) {
    return Pipeline.guarded(stage, diagnostics -> diagnostics.get(0).message());
  }

  private static Supplier<String> throwing(Error error) {
    return () -> {
      throw error;
    };
  }

  @Test
  void bugBecomesOneLineThatNamesItsPlace() {
    assertThat(failureOf(() -> "".substring(1)))
        .startsWith("internal error in Salto")
        .contains("StringIndexOutOfBoundsException", "(PipelineTest.java:")
        .hasLineCount(1);
  }

  @Test
  void exhaustedResourcesAreExplained() {
    assertThat(failureOf(throwing(new StackOverflowError()))).contains("nested too deeply");
    assertThat(failureOf(throwing(new OutOfMemoryError()))).contains("-Xmx");
  }
}
