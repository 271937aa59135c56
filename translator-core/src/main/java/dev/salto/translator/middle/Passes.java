package dev.salto.translator.middle;

import static dev.salto.translator.middle.Pass.optimizing;
import static dev.salto.translator.middle.Pass.required;

import dev.salto.translator.middle.effects.Walks;
import dev.salto.translator.middle.fit.FitLimits;
import dev.salto.translator.middle.fit.Remedies;
import dev.salto.translator.middle.optimize.BuildListsInLoops;
import dev.salto.translator.middle.optimize.CheckInterrupts;
import dev.salto.translator.middle.optimize.ConvertUnits;
import dev.salto.translator.middle.optimize.CountElements;
import dev.salto.translator.middle.optimize.InlineMappings;
import dev.salto.translator.middle.optimize.InlineSearches;
import dev.salto.translator.middle.optimize.Iterations;
import dev.salto.translator.middle.optimize.LiftWalks;
import dev.salto.translator.middle.optimize.NameHeads;
import dev.salto.translator.middle.optimize.PaceWalks;
import dev.salto.translator.middle.optimize.ProveEscapes;
import dev.salto.translator.middle.optimize.RecognizeLoops;
import dev.salto.translator.middle.optimize.Simplify;
import dev.salto.translator.middle.optimize.SpecializeCalls;
import dev.salto.translator.middle.optimize.SplitGuards;
import dev.salto.translator.middle.optimize.WalkElements;
import dev.salto.translator.middle.specialize.Specialize;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.ir.ContinuationMode;
import dev.salto.translator.model.ir.IrVerifier;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Usage;
import java.util.List;
import java.util.function.Predicate;

/** The passes from the core language to an analysed module, in order. */
public final class Passes {
  private static final List<Pass> ALL =
      List.of(
          // Makes the trees that all the others work on.
          required("convert", m -> m.replace(ConvertUnits.apply(m.units, m.optimize, m.reentrant))),
          // Early, as it makes known procedures of lambdas that a let binds.
          optimizing("simplify", m -> m.rewrite(Simplify::apply)),
          // After "simplify", to which a test of #t is an else, and before "fit" weighs the tests.
          optimizing("split-guards", m -> m.replace(SplitGuards.apply(m.module()))),
          // Before "inline-for-each", to which it hands known procedures.
          optimizing(
              "specialize-calls",
              m -> {
                SpecializeCalls pass = new SpecializeCalls(m.iterations(), m.effects());
                m.replace(m.module().stream().map(pass::apply).toList());
              }),
          // Writes named lets, which "fit" must weigh and "loops" must see.
          optimizing(
              "inline-for-each",
              m -> {
                Iterations iterations = m.iterations();
                m.rewrite(tree -> InlineSearches.apply(tree, iterations, m.reentrant));
              }),
          // Before there are jumps, since a jump cannot move to another method.
          required("fit", m -> m.replace(FitLimits.apply(m.module(), m.reentrant, m.remedies))),
          // Before "escapes": a continuation called in a loop is a jump, but not in a lambda.
          required("loops", m -> m.rewrite(RecognizeLoops::apply)),
          // Before "find-captures", so that a mere escape makes nothing resumable.
          optimizing("escapes", m -> m.replace(ProveEscapes.apply(m.module()))),
          // A receiver that became a block has put its tail calls into the enclosing procedure.
          optimizing("loops-again", m -> m.rewrite(RecognizeLoops::apply)),
          // The next two build lists by mutation, which a re-entered continuation would see.
          required("find-captures", ModuleState::findCaptures),
          // After the loops, as it adds its steps to a procedure's own loop.
          optimizing(
              "build-lists",
              m ->
                  m.rewriteKnowingCaptures(
                      (tree, resumable) -> BuildListsInLoops.apply(tree, m.usage(), resumable))),
          // After "build-lists", to which a map is one primitive and not yet a call.
          optimizing(
              "inline-map",
              m -> {
                Iterations iterations = m.iterations();
                m.rewriteKnowingCaptures(
                    (tree, resumable) -> InlineMappings.apply(tree, iterations, resumable));
              }),
          // After "build-lists", whose loops it also serves.
          optimizing(
              "walk-elements", m -> m.rewrite(new WalkElements(m.usage(), m.effects())::apply)),
          // After "walk-elements", which gives it one shape of loop.
          optimizing("count-elements", m -> m.rewrite(new CountElements(m.iterations())::apply)),
          // After "walk-elements", which names the heads of the lists that it walks.
          optimizing("name-heads", m -> m.rewrite(new NameHeads(m.usage(), m.effects())::apply)),
          // Before "lift-walks", which is left with the walks that this cannot serve.
          optimizing(
              "pace-walks",
              m ->
                  m.replace(
                      PaceWalks.apply(
                          m.module(),
                          m.usage(),
                          new Walks(m.effects()),
                          m.interrupts == CheckInterrupts.Mode.FOR_CALLERS))),
          // Once every loop stands where it will stay.
          required(
              "lift-walks",
              m -> {
                Usage usage = m.usage();
                Walks walks = new Walks(m.effects());
                Predicate<Node> forces = m.forcingImports();
                m.rewriteKnowingCaptures(
                    (tree, resumable) ->
                        new LiftWalks(usage, walks, forces, resumable).apply(tree));
              }),
          // After all that writes loops, and before their copies are made.
          required(
              "interrupts",
              m -> m.replace(CheckInterrupts.apply(m.module(), m.usage(), m.interrupts))),
          // Last: it copies finished loops, and its types are keyed by the nodes that it leaves.
          optimizing("specialize", m -> m.replace(Specialize.apply(m.module(), m.usage()))));

  private Passes() {}

  /** The names of the passes, in order. */
  public static List<String> names() {
    return ALL.stream().map(Pass::name).toList();
  }

  public static AnalysedModule run(
      List<Unit> units,
      boolean optimize,
      ContinuationMode mode,
      CheckInterrupts.Mode interrupts,
      Remedies remedies) {
    return apply(ALL, new ModuleState(units, optimize, mode, interrupts, remedies)).analyse();
  }

  /** The module as text, after the passes up to {@code last}, which is one of {@link #names}. */
  public static String printAfter(
      String last,
      List<Unit> units,
      boolean optimize,
      ContinuationMode mode,
      CheckInterrupts.Mode interrupts) {
    return apply(through(last), new ModuleState(units, optimize, mode, interrupts, new Remedies()))
        .print();
  }

  static List<Pass> through(String last) {
    return ALL.subList(0, names().indexOf(last) + 1);
  }

  /** With Java's assertions on, as in every test, each pass's result is verified. */
  static ModuleState apply(List<Pass> passes, ModuleState state) {
    for (Pass pass : passes) {
      if (state.optimize || !pass.optional()) {
        pass.action().accept(state);
        assert faults(state).isEmpty() : "after the pass " + pass.name() + ": " + faults(state);
      }
    }
    return state;
  }

  private static List<String> faults(ModuleState state) {
    return IrVerifier.faults(state.module(), state.units);
  }
}
