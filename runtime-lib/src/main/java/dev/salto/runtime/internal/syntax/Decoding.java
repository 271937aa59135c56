package dev.salto.runtime.internal.syntax;

import dev.salto.runtime.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the patterns and templates that translated code holds as quoted vectors, each with a tag
 * first. Translated jars rely on this encoding: tags may be added, but never changed.
 */
final class Decoding {
  private static final Map<Object[], Object> DECODED = new WeakHashMap<>();

  /** The marks of identifiers that a macro put into a template, by their label. */
  private static final Map<Object, Mark> MARKS = new WeakHashMap<>();

  /** All that is left of an identifier's environment: a label for its own binding. */
  private record OneBinding(Object symbol, Object label) implements Environment {
    @Override
    public @Nullable Object bindingOf(Identifier identifier) {
      return identifier.symbol() == symbol && label != Boolean.FALSE ? label : null;
    }
  }

  private Decoding() {}

  static synchronized Object of(Object[] encoding) {
    Object decoded = DECODED.get(encoding);
    if (decoded == null) {
      decoded =
          tag(encoding).equals("pattern")
              ? new Matcher(pattern(encoding[2]), integer(encoding[1]))
              : new Filler(template(encoding[2]), integer(encoding[1]));
      DECODED.put(encoding, decoded);
    }
    return decoded;
  }

  private static Pattern pattern(Object encoding) {
    if (!(encoding instanceof Object[] parts)) {
      return encoding instanceof Long
          ? new Pattern.Variable(integer(encoding))
          : new Pattern.Anything();
    }
    return switch (tag(parts)) {
      case "name" -> new Pattern.Literal(identifier(parts), new OneBinding(parts[1], parts[2]));
      case "quote" -> new Pattern.Constant(parts[1]);
      case "vector" -> new Pattern.Vector(pattern(parts[1]));
      case "repeat" ->
          new Pattern.Repeat(
              pattern(parts[1]),
              integer(parts[2]),
              integer(parts[3]),
              integer(parts[4]),
              pattern(parts[5]));
      default -> {
        List<Pattern> items = new ArrayList<>();
        for (int i = 1; i < parts.length - 1; i++) {
          items.add(pattern(parts[i]));
        }
        yield new Pattern.Elements(items, pattern(parts[parts.length - 1]));
      }
    };
  }

  private static Template template(Object encoding) {
    if (!(encoding instanceof Object[] parts)) {
      return new Template.Variable(integer(encoding));
    }
    Object nowhere = Activation.NO_POSITION;
    return switch (tag(parts)) {
      case "name" -> new Template.Inserted(identifier(parts), new OneBinding(parts[1], parts[2]));
      case "quote" -> new Template.Constant(new SyntaxAtom(nowhere, null, parts[1]));
      case "vector" -> new Template.Vector(nowhere, template(parts[1]));
      case "repeat" ->
          new Template.Repeat(template(parts[1]), integers(parts[2]), integers(parts[3]));
      default -> {
        List<Template> items = new ArrayList<>();
        for (int i = 1; i < parts.length - 1; i++) {
          items.add(template(parts[i]));
        }
        yield new Template.Elements(nowhere, items, template(parts[parts.length - 1]));
      }
    };
  }

  private static Identifier identifier(Object[] parts) {
    Identifier plain =
        new Identifier(Activation.NO_POSITION, null, (Symbol) parts[1], Context.SOURCE);
    if (parts.length == 3) {
      return plain;
    }
    Mark mark = MARKS.computeIfAbsent(parts[3], label -> new Mark());
    return plain.insertedBy(mark, new OneBinding(parts[1], parts[2]));
  }

  private static String tag(Object[] parts) {
    return ((Symbol) parts[0]).name();
  }

  private static int integer(Object encoding) {
    return ((Long) encoding).intValue();
  }

  private static int[] integers(Object encoding) {
    Object[] parts = (Object[]) encoding;
    int[] values = new int[parts.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = integer(parts[i]);
    }
    return values;
  }
}
