package dev.salto.translator.back.emit;

import com.palantir.javapoet.ClassName;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Follows pieces of code through the layout of lines and imports. Each piece is wrapped in control
 * characters, which generated text never holds otherwise.
 */
final class Marks {
  private static final char OPEN = 1;
  private static final char CLOSE = 2;
  private static final char END = 3;
  private static final Doc OPENING = new Doc.Mark(String.valueOf(OPEN));

  private final List<BiConsumer<Integer, Integer>> receivers = new ArrayList<>();
  private final List<SourceMap.Expression> expressions = new ArrayList<>();
  private final List<SourceMap.Call> calls = new ArrayList<>();
  private final List<SourceMap.Method> methods = new ArrayList<>();

  Doc around(Doc doc, Span origin) {
    String close =
        close((start, end) -> expressions.add(new SourceMap.Expression(start, end, origin)));
    return Doc.of(OPENING, doc, new Doc.Mark(close));
  }

  /** A call of the method {@code name}, after a qualifier that is empty or ends in a dot. */
  Doc call(JExpr call, List<Doc> qualifier, String name, Doc arguments) {
    String close = close((start, end) -> calls.add(new SourceMap.Call(start, end, name, call)));
    // One flat group, since a nested one would change where lines break.
    List<Doc> parts = new ArrayList<>(qualifier);
    parts.addAll(List.of(OPENING, Doc.text(name), arguments, new Doc.Mark(close)));
    return Doc.group(0, false, parts);
  }

  /** Marks the lines of a method's body. */
  void aroundBody(List<Doc.Line> body, ClassName owner, String name, Routine routine) {
    String close =
        close((start, end) -> methods.add(new SourceMap.Method(start, end, owner, name, routine)));
    Doc.Line first = body.get(0);
    body.set(0, new Doc.Line(first.indent(), Doc.of(OPENING, first.doc())));
    Doc.Line last = body.get(body.size() - 1);
    body.set(body.size() - 1, new Doc.Line(last.indent(), Doc.of(last.doc(), new Doc.Mark(close))));
  }

  private String close(BiConsumer<Integer, Integer> receiver) {
    receivers.add(receiver);
    return "" + CLOSE + (receivers.size() - 1) + END;
  }

  /** The text without its marks, whose places {@link #map} then tells. */
  String strip(String marked) {
    char[] text = marked.toCharArray();
    Deque<Integer> starts = new ArrayDeque<>();
    int length = 0;
    int index = 0;
    while (index < text.length) {
      char next = text[index++];
      if (next == OPEN) {
        starts.push(length);
      } else if (next == CLOSE) {
        int end = marked.indexOf(END, index);
        receivers.get(Integer.parseInt(marked, index, end, 10)).accept(starts.pop(), length);
        index = end + 1;
      } else {
        text[length++] = next;
      }
    }
    return new String(text, 0, length);
  }

  SourceMap map() {
    return new SourceMap(expressions, calls, methods);
  }
}
