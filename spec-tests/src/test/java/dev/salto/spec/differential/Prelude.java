package dev.salto.spec.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The definitions of {@code prelude.scm} that some code needs; javac is spared the others. */
record Prelude(String text, List<String> names) {
  private static final List<String> DEFINITIONS =
      Arrays.stream(ProgramGenerator.resource("prelude.scm").split("(?m)^(?=\\()"))
          .skip(1)
          .toList();

  static Prelude of(String code) {
    Set<String> mentioned = new TreeSet<>(words(code));
    StringBuilder text = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (int i = DEFINITIONS.size() - 1; i >= 0; i--) {
      String definition = DEFINITIONS.get(i);
      List<String> defined = definedBy(words(definition));
      if (!Collections.disjoint(defined, mentioned)) {
        text.insert(0, definition);
        mentioned.addAll(words(definition));
        defined.stream().filter(name -> !names.contains(name)).forEach(names::add);
      }
    }
    return new Prelude(text.toString(), names);
  }

  /** The records' procedures are told from their fields by name. */
  private static List<String> definedBy(List<String> words) {
    return words.get(0).equals("define")
        ? List.of(words.get(1))
        : words.stream()
            .filter(word -> word.matches(".*(cell|content|range|tally|point).*"))
            .toList();
  }

  static List<String> words(String code) {
    return Arrays.stream(code.split("[\\s()'`,@]+")).filter(word -> !word.isEmpty()).toList();
  }
}
