package dev.salto.translator;

import java.util.List;

/** Scheme with its macros expanded. The notation is for people, and may change. */
public final class ExpandedCode {
  private final String text;
  private final List<Message> messages;

  ExpandedCode(String text, List<Message> messages) {
    this.text = text;
    this.messages = messages;
  }

  /** Whether no message is an error. */
  public boolean succeeded() {
    return messages.stream().noneMatch(Message::isError);
  }

  /** The expanded code; empty after an error. */
  public String text() {
    return text;
  }

  /** All errors and warnings. */
  public List<Message> messages() {
    return messages;
  }
}
