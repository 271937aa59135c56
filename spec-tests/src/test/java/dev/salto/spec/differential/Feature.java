package dev.salto.spec.differential;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;

/** What only some programs have, because it costs time or changes all of the generated code. */
enum Feature {
  FLOATS(' ', 3),
  REENTRY('!', 3),
  SRFI_1('+', 8),
  LARGE_CONSTANTS('*', 25),
  /** Integers whose bounds can be inferred, in masks, helpers, records and vectors. */
  INTEGERS('&', 4),
  /** Floats in helpers, records and vectors, which sometimes get other values. */
  FLOAT_DATA('.', 5),
  /** Top-level loops that are given a procedure, long walks and several values. */
  CALLBACKS('>', 5),
  /** The first definitions are a library. */
  LIBRARY(' ', 8),
  /** They are a library that was translated earlier, as a module of its own. */
  JAR(' ', 12),
  /** See {@link GeneratedNames}. */
  GENERATED_NAMES(' ', 6);

  /** Begins the grammar's lines for this feature. */
  final char mark;

  private final int oneIn;

  Feature(char mark, int oneIn) {
    this.mark = mark;
    this.oneIn = oneIn;
  }

  /** Whether its templates are favoured, as they only set off a pass when they meet. */
  boolean isFavoured() {
    return this == INTEGERS || this == FLOAT_DATA || this == CALLBACKS || this == SRFI_1;
  }

  static Set<Feature> draw(Random random) {
    Set<Feature> drawn = EnumSet.noneOf(Feature.class);
    for (Feature feature : values()) {
      if (random.nextInt(feature.oneIn) == 0) {
        drawn.add(feature);
      }
    }
    return drawn;
  }
}
