package dev.salto.benchmarks;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs commands, one at a time, within a time limit. */
record Processes(Duration timeout) {

  /** A run that ended with status 0. */
  record Finished(List<String> lines, double seconds) {}

  /** Throws {@link RunFailure} if the command fails or takes too long. */
  Finished run(List<String> command, String input) throws IOException {
    return run(command, input, Map.of());
  }

  /** The same, with more environment variables. */
  Finished run(List<String> command, String input, Map<String, String> environment)
      throws IOException {
    Path in = Files.createTempFile("salto-benchmark", ".in");
    Path out = Files.createTempFile("salto-benchmark", ".out");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectInput(Files.writeString(in, input).toFile())
              .redirectOutput(out.toFile())
              .redirectErrorStream(true);
      builder.environment().putAll(environment);
      long start = System.nanoTime();
      int status = await(builder.start());
      double seconds = (System.nanoTime() - start) / 1e9;
      String output = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
      if (status != 0) {
        throw new RunFailure(
            output
                .lines()
                .filter(line -> line.startsWith("Exception in"))
                .findFirst()
                .or(() -> output.lines().findFirst())
                .orElse("exit status " + status));
      }
      return new Finished(output.lines().toList(), seconds);
    } finally {
      Files.delete(in);
      Files.delete(out);
    }
  }

  /** Whether the command exists and succeeds. */
  boolean works(String... command) {
    try {
      run(List.of(command), "");
      return true;
    } catch (IOException | RunFailure e) {
      return false;
    }
  }

  private int await(Process process) throws InterruptedIOException {
    try {
      if (!process.waitFor(timeout.toSeconds(), TimeUnit.SECONDS)) {
        throw new RunFailure("no answer in " + timeout.toSeconds() + " s");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
