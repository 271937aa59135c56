package dev.salto.runtime.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.SchemeString;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Strings behave like arrays of code points, whichever representation each has. */
class StringModelTest {
  private static final int[] CHARACTERS = {'a', 'b', 0x7f, 0xe9, 0xff, 0x100, 0xffff, 0x1f600};
  private static final int LENGTH = 4;

  @Property(seed = "1", tries = 500)
  void mutationsMatchAnArray(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] models = new int[2][LENGTH];
    SchemeString[] strings = {SchemeString.ofLength(LENGTH), SchemeString.ofLength(LENGTH)};
    for (int step = 0; step < 8; step++) {
      int to = random.nextInt(2);
      int from = random.nextInt(2);
      int end = 1 + random.nextInt(LENGTH);
      int start = random.nextInt(end);
      int c = CHARACTERS[random.nextInt(CHARACTERS.length)];
      if (step % 3 == 0) {
        models[to][start] = c;
        strings[to].set(start, c);
      } else if (step % 3 == 1) {
        Arrays.fill(models[to], start, end, c);
        strings[to].fill(c, start, end);
      } else {
        int at = random.nextInt(LENGTH - (end - start) + 1);
        System.arraycopy(models[from], start, models[to], at, end - start);
        strings[to].copyFrom(at, strings[from], start, end);
      }
      assertThat(strings[to].toString()).isEqualTo(new String(models[to], 0, LENGTH));
      assertThat(strings[to].substring(start, end).toString())
          .isEqualTo(new String(models[to], start, end - start));
      assertThat(strings[to].contentEquals(SchemeString.of(strings[to].toString()))).isTrue();
      assertThat(Integer.signum(strings[0].compareTo(strings[1])))
          .isEqualTo(Arrays.compare(models[0], models[1]));
    }
  }
}
