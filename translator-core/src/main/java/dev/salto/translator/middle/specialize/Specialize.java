package dev.salto.translator.middle.specialize;

import dev.salto.translator.middle.types.Field;
import dev.salto.translator.middle.types.InferTypes;
import dev.salto.translator.middle.types.PrivateVectors;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Usage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Infers types, and makes the rewrites that need them and that let more numbers go unboxed. */
public final class Specialize {
  private static final int MAX_NESTING = 4;

  /** The module with its copies, and what is known about it. */
  public record Result(List<IrUnit> module, Usage usage, Types types) {}

  private final UnboxLoops loops = new UnboxLoops();
  private final Set<Field> floatFields = new HashSet<>();
  private InferTypes inference;
  private Result now;

  private Specialize(List<IrUnit> module, Usage usage, PrivateVectors vectors) {
    inference = new InferTypes(loops.pinned, floatFields, vectors);
    now = new Result(module, usage, inference.apply(module, usage));
  }

  public static Result apply(List<IrUnit> module, Usage usage) {
    PrivateVectors vectors = PrivateVectors.of(module, usage);
    return new Specialize(module, usage, vectors).run(vectors);
  }

  private interface Step {
    List<IrUnit> apply(List<IrUnit> module, Usage usage, Types types);
  }

  private Result run(PrivateVectors vectors) {
    // First, as these are known by the very nodes that the others replace.
    take((module, usage, types) -> new UnboxVectors(vectors, types).apply(module));
    take((module, usage, types) -> FloatPaths.apply(module, usage, types, floatFields));
    wrapMasked();
    int level = 0;
    while (level < MAX_NESTING && take(loops::apply)) {
      level++;
    }
    if (level > 0) {
      guardCopies();
      wrapMasked();
    }
    UnboxHelpers helpers = new UnboxHelpers();
    do {
      guardCopies();
    } while (take(helpers::apply));
    return now;
  }

  /** Until this is done, the types in a copy are only hopes, on which no rewrite may count. */
  private void guardCopies() {
    boolean changed = true;
    while (changed) {
      changed = take(loops::guard);
    }
  }

  /** It narrows types, which an inference that goes on from its last result cannot do. */
  private void wrapMasked() {
    List<IrUnit> wrapped = WrapMasked.apply(now.module(), now.usage(), now.types());
    if (!IrUnit.areSame(now.module(), wrapped)) {
      inference = new InferTypes(loops.pinned, floatFields, PrivateVectors.NONE);
      take((module, usage, types) -> wrapped);
    }
  }

  /** Tells whether the step changed anything. */
  private boolean take(Step step) {
    List<IrUnit> module = step.apply(now.module(), now.usage(), now.types());
    if (IrUnit.areSame(now.module(), module)) {
      return false;
    }
    Usage usage = Usage.of(module);
    now = new Result(module, usage, inference.apply(module, usage));
    return true;
  }
}
