package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.SharedScope;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.javatree.JavaText;
import dev.salto.translator.model.javatree.Javadoc;
import dev.salto.translator.model.source.Comment;
import dev.salto.translator.model.source.Span;
import java.util.List;

/** The Javadoc that generated classes and members get. */
final class Docs {
  private Docs() {}

  static List<String> code(Unit unit, List<Comment> header) {
    String what = unit.kind() == Unit.Kind.LIBRARY ? "The code of the library " : "The program ";
    return Javadoc.of(header, what + JavaText.javadocCode(unit.displayName()) + ".");
  }

  /** A paragraph for a class that has calls of unknown depth. */
  static final List<String> LEGEND =
      List.of(
          "",
          "<p>{@code stack} counts the calls that may still nest; {@code grow} goes on with a new stack.",
          "{@code tail} makes a tail call, and {@code value} finishes a call that may have made one.");

  static List<String> continued(Unit unit) {
    return List.of(
        "More of "
            + JavaText.javadocCode(unit.displayName())
            + ", which is too large for one class.");
  }

  static List<String> link(Unit unit) {
    return List.of(
        "The entry points of "
            + JavaText.javadocCode(unit.displayName())
            + " for other generated code.");
  }

  static List<String> settled(Unit unit) {
    return List.of(
        "The procedures of "
            + JavaText.javadocCode(unit.displayName())
            + ", each giving one plain value.");
  }

  static List<String> resume(ClassName code) {
    return List.of(
        "Resumes the methods of {@code " + code.simpleName() + "} when a continuation is entered.",
        "",
        "<p>A method that takes a capture saves the live variables. Its namesake goes on from there.");
  }

  static List<String> function(Function function, List<Comment> comments) {
    Span span = function.lambda().span();
    if (function.kind() == Function.Kind.BODY) {
      return List.of("The top-level forms, in order.");
    } else if (function.lambda().origin() == Node.Origin.PART) {
      return List.of(
          "A piece of a procedure that is too large for one method, " + Javadoc.place(span) + ".");
    } else if (function.lambda().origin() == Node.Origin.WALK) {
      return List.of(
          "Apart from the code around it, so that what it walks can be collected, "
              + Javadoc.place(span)
              + ".");
    } else if (function.lambda().origin() == Node.Origin.MAPPING) {
      return List.of(
          "A call of "
              + JavaText.javadocCode(function.sourceName())
              + " as a loop, "
              + Javadoc.place(span)
              + ".");
    } else if (function.lambda().origin() == Node.Origin.UNBOXED) {
      String name = JavaText.javadocCode(function.lambda().name());
      return List.of("A copy of " + name + ", " + Javadoc.place(span) + ", for unboxed numbers.");
    }
    return from(function.name().isEmpty() ? "lambda" : function.sourceName(), span, comments);
  }

  static List<String> from(String schemeName, Span span, List<Comment> comments) {
    return Javadoc.of(
        comments, "From " + JavaText.javadocCode(schemeName) + ", " + Javadoc.place(span) + ".");
  }

  static List<String> scope(SharedScope scope) {
    return List.of(
        "The local procedures at "
            + Javadoc.place(scope.instance().span())
            + ", and the variables that they share.");
  }

  static List<String> asValue(String schemeName) {
    return List.of(JavaText.javadocCode(schemeName) + " as a value.");
  }
}
