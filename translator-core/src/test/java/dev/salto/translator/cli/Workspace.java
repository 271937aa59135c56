package dev.salto.translator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder of sources, and the command line run on them. */
record Workspace(Path root, Shortcuts shortcuts) {
  Workspace(Path root) {
    this(root, Shortcuts.NONE);
  }

  record Run(int status, String out, String err) {
    /** The text of each diagnostic of one severity. */
    List<String> messages(String severity) {
      String label = " " + severity + ": ";
      return err.lines()
          .filter(line -> line.contains(label))
          .map(line -> line.substring(line.indexOf(label) + label.length()))
          .toList();
    }
  }

  /** Writes a file, and gives its path. */
  String write(String name, String text) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      return Files.writeString(root.resolve(name), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String path(String name) {
    return root.resolve(name).toString();
  }

  Run salto(String... arguments) {
    return typing("", arguments);
  }

  Run typing(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    int status = Main.run(console, shortcuts, arguments);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The errors in a program. */
  List<String> errors(String program) {
    return salto("check", write("main.scm", program)).messages("error");
  }
}
