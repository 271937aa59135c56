package dev.salto.runtime.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** Each letter stands for a frame. */
class FoldingTest {
  private static final Pattern NOTE = Pattern.compile("the (\\d+ )?frames? above, (\\d+) more");

  private static List<Entry> frames(String letters) {
    return letters
        .chars()
        .mapToObj(c -> Entry.scheme("C", Character.toString(c), new LineTable.Place("f.scm", 1)))
        .toList();
  }

  private static String shown(List<Entry> entries) {
    return entries.stream()
        .map(Entry::element)
        .map(e -> e.getLineNumber() > 0 ? e.getMethodName() : "[" + e.getFileName() + "]")
        .collect(Collectors.joining());
  }

  @Test
  void cyclesAreShownOnceAndShortRunsInFull() {
    assertThat(shown(Folding.fold(frames("xaaay")))).isEqualTo("xaaay");
    assertThat(shown(Folding.fold(frames("x" + "a".repeat(500) + "y"))))
        .isEqualTo("xa[the frame above, 499 more times]y");
    assertThat(shown(Folding.fold(frames("aaaab".repeat(9) + "y"))))
        .isEqualTo("aaaab[the 5 frames above, 8 more times]y");
  }

  @Test
  void theMiddleOfALongTraceIsCountedWithItsRepeats() {
    List<Entry> folded = Folding.fold(frames("abc" + "d".repeat(10) + "efg"));

    assertThat(shown(Folding.shorten(folded, 2))).isEqualTo("ab[12 more frames]fg");
    assertThat(shown(Folding.shorten(folded, 4))).endsWith("9 more times]efg");
  }

  @Property(seed = "7", tries = 300)
  void foldingLosesNoFrame(
      @ForAll @Chars({'a', 'b'}) @StringLength(max = 30) String ends,
      @ForAll @Chars({'a', 'b', 'c'}) @StringLength(max = 40) String cycle,
      @ForAll @IntRange(max = 50) int times) {
    String letters = ends + cycle.repeat(times) + ends;
    List<Entry> unfolded = new ArrayList<>();
    for (Entry entry : Folding.fold(frames(letters))) {
      Matcher note = NOTE.matcher(entry.text());
      if (note.find()) {
        int period = note.group(1) == null ? 1 : Integer.parseInt(note.group(1).strip());
        for (int i = 0; i < period * Integer.parseInt(note.group(2)); i++) {
          unfolded.add(unfolded.get(unfolded.size() - period));
        }
      } else {
        unfolded.add(entry);
      }
    }
    assertThat(shown(unfolded)).isEqualTo(letters);
  }
}
