package dev.salto.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.primitives.Output;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgramTest {
  @Test
  void outputThatCannotBeWrittenIsAnError() throws Exception {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Library.Body body =
        stack -> {
          Output.display("lost");
          return Special.UNSPECIFIED;
        };
    int status =
        Program.run(
            "program",
            new String[0],
            body,
            InputStream.nullInputStream(),
            new PrintStream(closed, false, UTF_8),
            new PrintStream(errors, false, UTF_8));
    assertThat(status).isEqualTo(70);
    assertThat(errors.toString(UTF_8)).startsWith("error: ").contains("standard output");
  }
}
