package dev.salto.maven.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a process ended, and all that it printed. */
record Outcome(int status, String output) {
  private static final int MINUTES_BEFORE_GIVING_UP = 5;

  static Outcome of(ProcessBuilder command, String input) throws IOException, InterruptedException {
    Path log = Files.createTempFile("salto-it", ".log");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.outputWriter().append(input).close();
      boolean ended = process.waitFor(MINUTES_BEFORE_GIVING_UP, TimeUnit.MINUTES);
      String output = Files.readString(log);
      assertThat(ended).as("%s ends%n%s", command.command(), output).isTrue();
      return new Outcome(process.exitValue(), output);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** What a Maven that built one module at a time said about one of them. */
  String about(String module) {
    String header = "-< dev.salto.it:" + module + " >-";
    assertThat(output).contains(header);
    String section = output.substring(output.indexOf(header) + header.length());
    String verdict =
        output
            .lines()
            .filter(line -> line.contains(" on project " + module + ": "))
            .collect(joining());
    return section.split("-< dev\\.salto\\.it:|Reactor Summary")[0] + verdict;
  }

  /** The output, after asserting that the process succeeded. */
  String success() {
    assertThat(status).as(output).isZero();
    return output;
  }

  /** The output, after asserting that the process failed without a Java stack trace. */
  String failure() {
    assertThat(status).as(output).isNotZero();
    assertThat(output).doesNotContain("\tat ");
    return output;
  }
}
