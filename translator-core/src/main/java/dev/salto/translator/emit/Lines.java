package dev.salto.translator.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/** Lays out documents as lines, and collects them as a JavaPoet code block. */
final class Lines {
  static final int WIDTH = 100;

  /** Deeper code is not indented further, or its size would grow with the square of its depth. */
  private static final int MAX_INDENT = 120;

  private final StringBuilder format = new StringBuilder();
  private final List<Object> arguments = new ArrayList<>();
  private final int margin;
  private int column;

  /** Lines that JavaPoet will indent by {@code margin}; the first starts at {@code column}. */
  Lines(int margin, int column) {
    this.margin = margin;
    this.column = column;
  }

  void line(int indent, Doc doc) {
    indent(indent);
    write(doc, indent, 0);
    format.append('\n');
  }

  void line(int indent, String text) {
    line(indent, Doc.text(text));
  }

  /** Writes a document that {@code trailing} more characters will follow on its last line. */
  void write(Doc doc, int indent, int trailing) {
    if (doc instanceof Doc.Group group) {
      if (column + group.width() + trailing <= WIDTH) {
        group.parts().forEach(part -> write(part, indent, -WIDTH));
      } else {
        writeBroken(group, indent, trailing);
      }
      return;
    }
    if (doc instanceof Doc.Text text) {
      format.append(text.text().replace("$", "$$"));
    } else if (doc instanceof Doc.Mark mark) {
      format.append(mark.text());
    } else if (doc instanceof Doc.Name name) {
      // The empty literal keeps JavaPoet from dropping the name before a statically imported
      // member.
      format.append("$T$L");
      arguments.add(name.type());
      arguments.add("");
    } else {
      format.append(" ".repeat(doc.width()));
    }
    column += doc.width();
  }

  private void writeBroken(Doc.Group group, int outer, int trailing) {
    List<Doc> parts = group.parts();
    int indent = outer;
    for (int i = 0; i < parts.size(); i++) {
      Doc part = parts.get(i);
      int following = unbreakableWidth(parts, i + 1, trailing);
      if (part instanceof Doc.Gap
          && !(group.fill()
              && column + 1 + parts.get(i + 1).width() + unbreakableWidth(parts, i + 2, trailing)
                  <= WIDTH)) {
        indent = outer + group.indent();
        format.append('\n');
        indent(indent);
      } else {
        write(part, indent, following);
      }
    }
  }

  /** The width of what follows, up to the next place where a line may break. */
  private static int unbreakableWidth(List<Doc> parts, int start, int trailing) {
    int width = 0;
    for (Doc part : parts.subList(start, parts.size())) {
      if (part instanceof Doc.Gap || part instanceof Doc.Group) {
        return width;
      }
      width += part.width();
    }
    return width + trailing;
  }

  private void indent(int indent) {
    int spaces = Math.min(indent, MAX_INDENT);
    format.append(" ".repeat(spaces));
    column = margin + spaces;
  }

  CodeBlock toCodeBlock() {
    return CodeBlock.of(format.toString(), arguments.toArray());
  }

  /** Puts one mark before the first line and another at the end of the last. */
  void enclose(List<String> marks) {
    format.insert(format.length() - 1, marks.get(1)).insert(0, marks.get(0));
  }
}
