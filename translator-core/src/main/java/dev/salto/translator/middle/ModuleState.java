package dev.salto.translator.middle;

import dev.salto.translator.middle.closure.Closures;
import dev.salto.translator.middle.closure.Conventions;
import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.middle.closure.ShareScopes;
import dev.salto.translator.middle.effects.CallEffects;
import dev.salto.translator.middle.effects.ImportedCalls;
import dev.salto.translator.middle.effects.Walks;
import dev.salto.translator.middle.fit.Remedies;
import dev.salto.translator.middle.flow.FollowProcedures;
import dev.salto.translator.middle.optimize.CheckInterrupts;
import dev.salto.translator.middle.optimize.FindCaptures;
import dev.salto.translator.middle.optimize.Iterations;
import dev.salto.translator.middle.specialize.Specialize;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.ContinuationMode;
import dev.salto.translator.model.ir.IrPrinter;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module on its way through the passes. A rewrite drops the facts that it may outdate. */
final class ModuleState {
  final List<Unit> units;
  final boolean optimize;
  final CheckInterrupts.Mode interrupts;

  /** Whether anything may capture a continuation, as far as is known before any pass. */
  final boolean reentrant;

  final Remedies remedies;

  private final ContinuationMode mode;
  private List<IrUnit> module = List.of();
  private Types types = Types.UNKNOWN;
  private @Nullable Usage usage;
  private @Nullable CallEffects effects;
  private @Nullable Map<Unit, Span> captures;

  ModuleState(
      List<Unit> units,
      boolean optimize,
      ContinuationMode mode,
      CheckInterrupts.Mode interrupts,
      Remedies remedies) {
    this.remedies = remedies;
    this.units = units;
    this.optimize = optimize;
    this.interrupts = interrupts;
    this.mode = mode;
    this.reentrant = mode == ContinuationMode.FULL || FindCaptures.isMentioned(units);
  }

  List<IrUnit> module() {
    return module;
  }

  Usage usage() {
    if (usage == null) {
      usage = Usage.of(module);
    }
    return usage;
  }

  Iterations iterations() {
    return new Iterations(units, usage());
  }

  CallEffects effects() {
    if (effects == null) {
      effects = new CallEffects(module, usage());
    }
    return effects;
  }

  void replace(List<IrUnit> rewritten) {
    if (IrUnit.areSame(module, rewritten)) {
      return;
    }
    module = rewritten;
    usage = null;
    effects = null;
    types = Types.UNKNOWN;
  }

  void replace(Specialize.Result typed) {
    module = typed.module();
    usage = typed.usage();
    effects = null;
    types = typed.types();
  }

  /** Rewrites the tree of each unit. */
  void rewrite(UnaryOperator<Node> pass) {
    replace(IrUnit.rewriteAll(module, pass));
  }

  /** Rewrites the tree of each unit, given whether that unit is resumable. */
  void rewriteKnowingCaptures(BiFunction<Node, Boolean, Node> pass) {
    replace(
        module.stream()
            .map(unit -> unit.rewrite(tree -> pass.apply(tree, isResumable(unit))))
            .toList());
  }

  /** Which calls of shipped procedures may force promises. Only a resumable unit may ask. */
  Predicate<Node> forcingImports() {
    return module.stream().anyMatch(this::isResumable)
        ? new ImportedCalls(units, module, this::isResumable)::forces
        : call -> false;
  }

  void findCaptures() {
    captures = FindCaptures.causes(module, units);
    if (mode == ContinuationMode.MINIMAL && !captures.isEmpty()) {
      Predicate<Node> capturing = FollowProcedures.capturingCalls(module, units);
      for (IrUnit unit : module) {
        if (!Nodes.any(unit.top(), node -> Nodes.isProcedureCall(node) && capturing.test(node))) {
          captures.remove(unit.source());
        }
      }
    }
  }

  /** Adds the analyses that need the final trees. */
  AnalysedModule analyse() {
    CallEffects effects = effects();
    Walks walks = new Walks(effects);
    Closures closures =
        remedies.sharesScopes()
            ? ShareScopes.convert(module, usage(), walks)
            : new Closures(module, usage());
    ImportedCalls imports = new ImportedCalls(units, module, this::isResumable);

    Supplier<Conventions> minimal =
        () ->
            new Conventions(
                closures,
                imports,
                walks,
                this::isGivenData,
                this::isResumable,
                FollowProcedures.capturingCalls(module, units));
    Conventions conventions =
        mode == ContinuationMode.MINIMAL && !captures().isEmpty()
            ? minimal.get()
            : new Conventions(
                closures, imports, walks, this::isGivenData, this::isResumable, call -> true);
    boolean mayShrink = mode == ContinuationMode.AUTO && !captures().isEmpty();
    return new AnalysedModule(
        module,
        usage(),
        types,
        effects,
        walks,
        imports,
        closures,
        conventions,
        captures(),
        mayShrink ? minimal : () -> conventions);
  }

  private boolean isGivenData(Routine routine) {
    Function function = routine.function();
    return function.kind() != Function.Kind.CLOSURE
        && function.scope() == null
        && Stream.concat(
                routine.clause().formals().variables().stream(), function.captured().stream())
            .anyMatch(variable -> !types.of(variable).java().isPrimitive());
  }

  String print() {
    return module.stream()
        .map(unit -> IrPrinter.print(unit, this::typeSuffix))
        .collect(Collectors.joining("\n"));
  }

  private String typeSuffix(Variable variable) {
    Type.Kind kind = types.of(variable).kind();
    return kind == Type.Kind.OBJECT || kind == Type.Kind.PROCEDURE
        ? ""
        : ":" + kind.name().toLowerCase(Locale.ROOT);
  }

  private boolean isResumable(IrUnit unit) {
    return captures().containsKey(unit.source()) || mode == ContinuationMode.FULL;
  }

  private Map<Unit, Span> captures() {
    return Objects.requireNonNull(captures, "this pass must come after find-captures");
  }
}
