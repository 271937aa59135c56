package dev.salto.translator.backend;

import dev.salto.translator.closure.Closures;
import dev.salto.translator.closure.Conventions;
import dev.salto.translator.core.Unit;
import dev.salto.translator.ir.IrUnit;
import dev.salto.translator.ir.Node;
import dev.salto.translator.ir.Usage;
import dev.salto.translator.lower.Analysis;
import dev.salto.translator.optimize.ConvertUnits;
import dev.salto.translator.optimize.FindCaptures;
import dev.salto.translator.optimize.InlineIteration;
import dev.salto.translator.optimize.ProveEscapes;
import dev.salto.translator.optimize.RecognizeLoops;
import dev.salto.translator.optimize.Simplify;
import dev.salto.translator.optimize.SplitLargeProcedures;
import dev.salto.translator.types.InferTypes;
import dev.salto.translator.types.Types;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The passes from the core language to an analysed module, in order. */
final class Passes {
  private Passes() {}

  static Analysis run(List<Unit> units, BackendOptions options) {
    boolean optimize = options.optimize();
    List<IrUnit> module = ConvertUnits.apply(units);
    if (optimize) {
      module = each(module, Simplify::apply);
      module = each(module, new InlineIteration(Usage.of(module))::forEach);
    }
    module = each(module, SplitLargeProcedures::apply);
    module = each(module, RecognizeLoops::apply);
    if (optimize) {
      module = each(ProveEscapes.apply(module), RecognizeLoops::apply);
    }
    boolean continuations =
        options.fullContinuations() || FindCaptures.first(module, units).isPresent();
    Types types = Types.UNKNOWN;
    if (optimize) {
      InlineIteration iteration = new InlineIteration(Usage.of(module));
      module = each(module, tree -> iteration.map(tree, continuations));
      types = InferTypes.apply(module, Map.of());
    }
    Usage usage = Usage.of(module);
    Closures closures = new Closures(module, usage);
    return new Analysis(module, usage, types, closures, new Conventions(closures, continuations));
  }

  private static List<IrUnit> each(List<IrUnit> module, UnaryOperator<Node> pass) {
    return module.stream().map(unit -> unit.rewrite(pass)).toList();
  }
}
