package dev.salto.runtime.internal.control;

import java.util.List;

/** An error object. */
public record Condition(Kind kind, Object who, Object message, List<Object> irritants) {
  /** What went wrong. */
  public enum Kind {
    ERROR,
    FILE,
    READ,
    ASSERTION,
    RESTRICTION,
    SYNTAX,
    UNDEFINED
  }

  public static Condition of(Kind kind, Object who, Object message, Object... irritants) {
    return new Condition(kind, who, message, List.of(irritants));
  }
}
