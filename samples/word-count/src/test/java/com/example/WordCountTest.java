package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.Program;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordCountTest {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  /** Does what {@code WordCount.main} does, but with these streams, and without exiting. */
  private int run(String input, String... arguments) {
    return Program.run(
        "word-count",
        arguments,
        WordCount.BODY,
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        new PrintStream(output, true, UTF_8),
        new PrintStream(errors, true, UTF_8));
  }

  private List<String> wordsPrinted() {
    return output.toString(UTF_8).lines().map(line -> line.strip().split(" ")[0]).toList();
  }

  @Test
  void chartsTheWordsOfStandardInput() {
    assertThat(run("Row, row, ROW your boat; your oar")).isZero();
    assertThat(output.toString(UTF_8).lines())
        .containsExactly(
            "         row     3 ##############################",
            "        your     2 ####################",
            "        boat     1 ##########",
            "         oar     1 ##########");
  }

  @Test
  void showsTheTenCommonestWithTiesInAlphabeticalOrder() {
    run("l k j i h g f e d c b a z z y y");

    assertThat(wordsPrinted()).containsExactly("y", "z", "a", "b", "c", "d", "e", "f", "g", "h");
  }

  @Test
  void addsUpSeveralFiles(@TempDir Path directory) throws IOException {
    Path first = Files.writeString(directory.resolve("first.txt"), "apple Été");
    Path second = Files.writeString(directory.resolve("second.txt"), "été");

    assertThat(run("", first.toString(), second.toString())).isZero();
    assertThat(wordsPrinted()).containsExactly("été", "apple");
  }

  @Test
  void reportsAMissingFile() {
    assertThat(run("", "missing.txt")).isEqualTo(1);
    assertThat(errors.toString(UTF_8)).contains("no such file: missing.txt");
  }
}
