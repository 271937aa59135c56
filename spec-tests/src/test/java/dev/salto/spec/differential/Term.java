package dev.salto.spec.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A piece of a generated program: its text lies around its parts, one more text than parts. */
record Term(char kind, List<String> texts, List<Term> parts) {
  static Term leaf(char kind, String text) {
    return new Term(kind, List.of(text), List.of());
  }

  /** The plainest expression of a kind. */
  static Term simplest(char kind) {
    return leaf(
        kind,
        switch (kind) {
          case 'b' -> "#t";
          case 'l' -> "'(1 2)";
          case 'f' -> "-";
          case 't' -> "\"ab\"";
          case 'h' -> "#\\a";
          default -> "1";
        });
  }

  /** The terms that are one step simpler, the boldest first. */
  List<Term> simplifications() {
    List<Term> simpler = new ArrayList<>();
    if (kind == 'D') {
      simpler.add(leaf('v', "1"));
    } else if (kind != 'p' && !parts.isEmpty()) {
      if (kind != 'r' && kind != 'q') {
        simpler.add(simplest(kind));
      }
      parts.stream().filter(part -> part.kind == kind || kind == 's').forEach(simpler::add);
    }
    for (int i = 0; i < parts.size(); i++) {
      for (Term part : parts.get(i).simplifications()) {
        List<Term> changed = new ArrayList<>(parts);
        changed.set(i, part);
        simpler.add(new Term(kind, texts, changed));
      }
    }
    return simpler;
  }

  Term mapTexts(UnaryOperator<String> change) {
    return new Term(
        kind,
        texts.stream().map(change).toList(),
        parts.stream().map(part -> part.mapTexts(change)).toList());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < parts.size(); i++) {
      text.append(parts.get(i)).append(texts.get(i + 1));
    }
    return text.toString();
  }
}
