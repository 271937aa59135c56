package dev.salto.translator.driver;

import com.palantir.javapoet.ClassName;
import dev.salto.translator.back.Generated;
import dev.salto.translator.back.GeneratedFile;
import dev.salto.translator.back.emit.Compact;
import dev.salto.translator.back.emit.EmitClass;
import dev.salto.translator.back.emit.SourceMap;
import dev.salto.translator.back.lower.LowerModule;
import dev.salto.translator.back.lower.Lowered;
import dev.salto.translator.back.size.FindOversized;
import dev.salto.translator.back.size.SplitLargeClasses;
import dev.salto.translator.interop.check.JavaClasses;
import dev.salto.translator.interop.facade.BoundaryFile;
import dev.salto.translator.interop.facade.Facades;
import dev.salto.translator.interop.facade.ForeignUnits;
import dev.salto.translator.middle.AnalysedModule;
import dev.salto.translator.middle.Passes;
import dev.salto.translator.middle.fit.Remedies;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.diagnostic.Diagnostic;
import dev.salto.translator.model.naming.UnitClasses;
import dev.salto.translator.support.BigStack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Turns expanded units into Java source files. */
public final class Backend {
  private Backend() {}

  /** Generates Java for the units that are not precompiled. They come in dependency order. */
  public static Generated generate(List<Unit> expanded, BackendOptions options) {
    List<Unit> units = ForeignUnits.split(expanded, options.basePackage());
    List<Unit> fresh = units.stream().filter(unit -> !unit.precompiled()).toList();
    // The two need nothing of each other, and their further classes' names have different endings.
    UnitClasses classes = new UnitClasses(units, options.basePackage());
    List<GeneratedFile> boundary = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    Generated code =
        BigStack.beside(
            "salto-facades",
            () -> boundary.addAll(facades(units, fresh, classes, options, diagnostics::add)),
            () -> code(units, fresh, options));
    List<GeneratedFile> files = new ArrayList<>(code.files());
    files.addAll(boundary);
    return new Generated(
        files, diagnostics, code.programClasses(), code.linkClasses(), code.analysis());
  }

  private static Generated code(List<Unit> units, List<Unit> fresh, BackendOptions options) {
    Remedies remedies = new Remedies();
    AnalysedModule analysis;
    UnitClasses classes;
    Lowered built;
    // Only the Java tells how large a procedure is. Nearly every module needs one round.
    do {
      analysis =
          Passes.run(
              units, options.optimize(), options.continuations(), options.interrupts(), remedies);
      classes = new UnitClasses(units, options.basePackage());
      built = LowerModule.apply(analysis, units, classes);
    } while (FindOversized.apply(built, remedies));
    Lowered module = SplitLargeClasses.apply(built, classes);
    Map<String, Set<String>> entries =
        fresh.stream()
            .map(classes::entry)
            .collect(
                Collectors.groupingBy(
                    ClassName::packageName,
                    Collectors.mapping(ClassName::simpleName, Collectors.toSet())));
    List<GeneratedFile> files = new ArrayList<>();
    for (Lowered.UnitClass source : module.classes()) {
      ClassName name = source.type().name();
      EmitClass.Emitted emitted =
          EmitClass.apply(source, module, entries.getOrDefault(name.packageName(), Set.of()));
      files.add(new GeneratedFile(path(name), emitted.text(), source.unit(), emitted.map()));
    }
    Map<String, String> programs = new LinkedHashMap<>();
    Map<List<String>, String> links = new LinkedHashMap<>();
    for (Unit unit : fresh) {
      if (unit.kind() == Unit.Kind.PROGRAM) {
        programs.put(unit.displayName(), classes.entry(unit).canonicalName());
      } else {
        links.put(unit.name(), classes.link(unit).canonicalName());
      }
    }
    return new Generated(files, List.of(), programs, links, analysis);
  }

  private static List<GeneratedFile> facades(
      List<Unit> units,
      List<Unit> fresh,
      UnitClasses classes,
      BackendOptions options,
      Consumer<Diagnostic> report) {
    List<GeneratedFile> files = new ArrayList<>();
    try (JavaClasses java = new JavaClasses(options.java())) {
      Facades facades = new Facades(units, classes, java, report);
      // Only Scheme calls the runtime's own libraries.
      for (Unit unit : options.isForRuntime() ? List.<Unit>of() : fresh) {
        for (BoundaryFile file : facades.generate(unit)) {
          files.add(
              new GeneratedFile(
                  path(file.name()), Compact.apply(file.text()), unit, SourceMap.EMPTY));
        }
      }
    }
    return files;
  }

  private static String path(ClassName name) {
    return name.canonicalName().replace('.', '/') + ".java";
  }
}
