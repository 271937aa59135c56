package dev.salto.translator.back.lower;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.javatree.JavaText;
import dev.salto.translator.model.source.Comment;
import dev.salto.translator.model.source.SourceFile;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Ties each comment of a unit to the code that follows it, or that precedes it on its line. */
final class Comments {
  private final Map<SourceFile, NavigableMap<Integer, Object>> anchors = new HashMap<>();
  private final Map<Object, List<Comment>> attached = new IdentityHashMap<>();
  private final Map<SourceFile, NavigableMap<Integer, Datum>> data = new HashMap<>();
  private final List<Comment> header = new ArrayList<>();

  /** Quoted data, which keep the comments that are inside them. */
  private record Datum(Span span, Object subject) {}

  Comments(IrUnit unit) {
    List<Comment> comments = unit.source().comments();
    if (comments.isEmpty()) {
      return;
    }
    for (IrUnit.Constant constant : unit.constants()) {
      anchor(constant.variable().span(), constant.variable());
      enclose(constant.init().span(), constant.variable());
    }
    collect(unit.top());
    header.addAll(leading(comments));
    comments.stream().skip(header.size()).forEach(this::attach);
  }

  /** The comments on the unit as a whole. */
  List<Comment> header() {
    return header;
  }

  /** The comments for the Javadoc of a lambda or a constant. */
  List<Comment> javadoc(Object subject) {
    return attached.getOrDefault(subject, List.of());
  }

  /** The comment lines for a node, the first time that they are asked for. */
  List<String> take(Node node) {
    List<Comment> comments = node instanceof Node.Lambda ? null : attached.remove(node);
    if (comments == null) {
      return List.of();
    }
    return comments.stream()
        .flatMap(comment -> comment.text().lines())
        .flatMap(line -> JavaText.wrap(JavaText.comment(line)).stream())
        .toList();
  }

  /** The comments that open a file, if they stand before its imports or its library. */
  private static List<Comment> leading(List<Comment> comments) {
    SourceFile file = comments.get(0).span().file();
    int count = 0;
    int end = 0;
    while (count < comments.size()) {
      Span span = comments.get(count).span();
      if (span.file() != file
          || span.start() < end
          || !file.text().substring(end, span.start()).isBlank()) {
        break;
      }
      end = span.end();
      count++;
    }
    String next = file.text().substring(end).stripLeading();
    boolean isHeader = next.startsWith("(import") || next.startsWith("(define-library");
    return comments.subList(0, isHeader ? count : 0);
  }

  private void collect(Node node) {
    if (node instanceof Node.Lambda lambda && lambda.origin() == Node.Origin.UNBOXED) {
      return;
    }
    boolean invented = node instanceof Node.Lambda lambda && lambda.origin() != Node.Origin.SOURCE;
    if (node instanceof Node.Const) {
      enclose(node.span(), node);
    }
    if (!invented && !(node instanceof Node.Fix) && !(node instanceof Node.Seq)) {
      anchor(node.span(), node);
    }
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      collect(child);
    }
  }

  private void anchor(Span span, Object subject) {
    anchors
        .computeIfAbsent(span.file(), file -> new TreeMap<>())
        .putIfAbsent(span.start(), subject);
  }

  private void enclose(Span span, Object subject) {
    // A constant that a derived form adds has the span of the whole form.
    if (subject instanceof Variable || span.file().text().startsWith("'", span.start())) {
      data.computeIfAbsent(span.file(), file -> new TreeMap<>())
          .putIfAbsent(span.start(), new Datum(span, subject));
    }
  }

  private void attach(Comment comment) {
    Span span = comment.span();
    Map.Entry<Integer, Datum> around =
        data.getOrDefault(span.file(), Collections.emptyNavigableMap()).floorEntry(span.start());
    if (around != null && around.getValue().span().contains(span)) {
      attached.computeIfAbsent(around.getValue().subject(), key -> new ArrayList<>()).add(comment);
      return;
    }
    NavigableMap<Integer, Object> places = anchors.get(span.file());
    if (places == null) {
      return;
    }
    int lineStart = span.file().text().lastIndexOf('\n', span.start()) + 1;
    Map.Entry<Integer, Object> next =
        places.ceilingEntry(comment.trailing() ? lineStart : span.start());
    Object subject = Objects.requireNonNullElse(next, places.lastEntry()).getValue();
    attached.computeIfAbsent(subject, key -> new ArrayList<>()).add(comment);
  }
}
