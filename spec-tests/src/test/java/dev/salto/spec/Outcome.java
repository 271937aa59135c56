package dev.salto.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.fail;

import dev.salto.runtime.Library;
import dev.salto.runtime.Program;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** What a run of a case gave. */
record Outcome(int status, String output, String errors) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Pattern ALL_PASSED = Pattern.compile("(?m)^[1-9]\\d* passed, 0 failed\n\\z");

  static Outcome inThisJvm(SpecCase specCase, Library.Body body) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        assertTimeoutPreemptively(
            PATIENCE,
            () ->
                Program.run(
                    specCase.name(),
                    specCase.words("args").toArray(String[]::new),
                    body,
                    new ByteArrayInputStream(specCase.input().getBytes(UTF_8)),
                    new PrintStream(output, true, UTF_8),
                    new PrintStream(errors, true, UTF_8)));
    return new Outcome(status, output.toString(UTF_8), errors.toString(UTF_8));
  }

  /** Runs {@code launch}, a main class and its arguments, with the case's JVM options. */
  static Outcome inNewJvm(SpecCase specCase, Path directory, List<String> launch)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(specCase.words("jvm"));
    command.add("-cp");
    command.add(directory + File.pathSeparator + System.getProperty("java.class.path"));
    command.addAll(launch);
    command.addAll(specCase.words("args"));
    Path output = directory.resolve("stdout");
    Path errors = directory.resolve("stderr");
    Process process =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(directory.resolve("stdin"), specCase.input()).toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(output), Files.readString(errors));
  }

  void assertExpectedBy(SpecCase specCase) {
    boolean checksPassed =
        specCase.expectedOutput().isPresent() || ALL_PASSED.matcher(output).find();
    if (status != specCase.expectedStatus() || !checksPassed) {
      fail(specCase.file() + " ended with status " + status + "\n" + output + errors);
    }
    specCase.expectedOutput().ifPresent(expected -> assertThat(output).isEqualTo(expected));
    specCase.directives("stderr").forEach(fragment -> assertThat(errors).contains(fragment));
  }
}
