package dev.salto.translator.cli;

import dev.salto.translator.Message;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The standard streams of one run of the command line. Text is UTF-8 in every locale. */
record Console(InputStream in, PrintStream out, PrintStream err) {
  PrintWriter outWriter() {
    return new PrintWriter(out, true, StandardCharsets.UTF_8);
  }

  PrintWriter errWriter() {
    return new PrintWriter(err, true, StandardCharsets.UTF_8);
  }

  /** Prints the messages, and gives the exit status that they call for. */
  int report(List<Message> messages) {
    PrintWriter writer = errWriter();
    messages.forEach(message -> writer.println(message.formatted()));
    return messages.stream().anyMatch(Message::isError) ? Main.FAULT : Main.SUCCESS;
  }

  /** Prints an error that has no place in the source, and gives the exit status for it. */
  int fail(String message) {
    errWriter().println(error(message));
    return Main.FAULT;
  }

  static String error(String message) {
    return "salto: error: " + message;
  }
}
