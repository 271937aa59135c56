package dev.salto.translator.back.debug;

import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.model.ir.Node;

/** The procedures that the author wrote, behind the functions that the optimiser made of them. */
public final class Procedures {
  private Procedures() {}

  /** The function itself or, for a copy or a piece of one, the original. */
  public static Function whole(Function function) {
    Function whole = function;
    while (whole.lambda().origin() != Node.Origin.SOURCE && whole.parent() != null) {
      whole = whole.parent();
    }
    return whole;
  }

  /** What a person calls it: {@code walk}, {@code lambda in walk} or {@code top level}. */
  public static String name(Function function) {
    Function whole = whole(function);
    if (whole.kind() == Function.Kind.BODY) {
      return "top level";
    }
    Function named = whole;
    while (named != null && named.name().isEmpty()) {
      named = named.parent() == null ? null : whole(named.parent());
    }
    if (named == null) {
      return "lambda";
    }
    String name = named.sourceName();
    return named == whole ? name : "lambda in " + name;
  }
}
