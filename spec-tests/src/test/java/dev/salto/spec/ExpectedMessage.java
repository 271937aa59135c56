package dev.salto.spec;

import dev.salto.translator.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message that a comment asks for. A caret marks a column of the code above the comment, and an
 * arrow marks the column of the comment's own semicolon:
 *
 * <pre>
 * (lambda (x x) x)
 * ;          ^ error: more than once
 * (if)
 * ;&lt;- error: if
 * </pre>
 *
 * @param fragments parts of the message or its notes, separated in the comment by {@code ...}
 */
record ExpectedMessage(Path file, int line, int column, boolean isError, List<String> fragments) {
  private static final Pattern MARK =
      Pattern.compile(" *(?:(?<arrow>;)<-|; *(?<caret>\\^)) (?<kind>error|warning): (?<text>.+)");

  static List<ExpectedMessage> in(Path file) {
    List<ExpectedMessage> expected = new ArrayList<>();
    List<String> lines = TextFiles.read(file).lines().toList();
    int codeLine = 0;
    for (int index = 0; index < lines.size(); index++) {
      Matcher mark = MARK.matcher(lines.get(index));
      if (mark.matches()) {
        int column = Math.max(mark.start("arrow"), mark.start("caret")) + 1;
        boolean isError = mark.group("kind").equals("error");
        List<String> fragments = List.of(mark.group("text").split(" \\.\\.\\. "));
        expected.add(new ExpectedMessage(file, codeLine, column, isError, fragments));
      } else {
        codeLine = index + 1;
      }
    }
    return expected;
  }

  boolean matches(Message message) {
    String wording = wordingOf(message);
    return message.isError() == isError
        && message.line() == line
        && message.column() == column
        && Path.of(message.file()).normalize().equals(file.normalize())
        && fragments.stream().allMatch(wording::contains);
  }

  /** The message and its notes, without the quoted source, which would match too easily. */
  private static String wordingOf(Message message) {
    StringBuilder wording = new StringBuilder(message.text());
    message
        .formatted()
        .lines()
        .filter(line -> line.contains("note: "))
        .forEach(note -> wording.append('\n').append(note.substring(note.indexOf("note: "))));
    return wording.toString();
  }

  @Override
  public String toString() {
    String kind = isError ? "error" : "warning";
    return file + ":" + line + ":" + column + ": " + kind + ": " + String.join(" ... ", fragments);
  }
}
