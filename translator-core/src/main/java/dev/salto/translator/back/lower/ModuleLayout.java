package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.translator.middle.AnalysedModule;
import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.middle.closure.SharedScope;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.model.core.Unit;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.naming.Linkage;
import dev.salto.translator.model.naming.NamePool;
import dev.salto.translator.model.naming.UnitClasses;
import dev.salto.translator.model.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Where everything of a module is in Java, and how code in any class refers to it. */
final class ModuleLayout {
  final AnalysedModule analysis;
  final UnitClasses classes;
  final Map<JExpr, Span> origins = new IdentityHashMap<>();
  final ProcedureValues procedures = new ProcedureValues(this);
  final StandardProcedures primitives = new StandardProcedures();
  final RecordClasses records;

  final RoutineCalls routines = new RoutineCalls(this);

  private final Map<IrUnit, UnitLayout> units = new IdentityHashMap<>();
  private final Map<Variable, UnitLayout> owners = new HashMap<>();
  private final Map<Variable, Imported> imports = new HashMap<>();
  private final Map<Variable, SharedScope> scopes = new HashMap<>();
  private final Set<String> packageRoots = new TreeSet<>();

  /** A library in another jar. */
  record Imported(ClassName link, Linkage linkage) {}

  ModuleLayout(AnalysedModule analysis, List<Unit> allUnits, UnitClasses classes) {
    this.analysis = analysis;
    this.classes = classes;
    this.records = new RecordClasses(this, analysis.module());
    List<String> reserved = List.copyOf(reservedNames(allUnits));
    NamePool classNames = NamePool.ofClasses(reserved);
    NamePool fieldNames = NamePool.ofMembers(Exprs.prepend("BODY", reserved));
    Map<IrUnit, List<Function>> functions = new IdentityHashMap<>();
    for (Function function : analysis.closures().functions()) {
      functions.computeIfAbsent(function.unit(), key -> new ArrayList<>()).add(function);
      SharedScope scope = function.scope();
      if (scope != null) {
        scopes.put(scope.instance(), scope);
      }
    }
    for (IrUnit unit : analysis.module()) {
      List<Function> own = functions.getOrDefault(unit, List.of());
      UnitLayout layout = new UnitLayout(unit, own, analysis, classes, classNames, fieldNames);
      units.put(unit, layout);
      unit.constants().forEach(constant -> owners.put(constant.variable(), layout));
      unit.variables().forEach(variable -> owners.put(variable, layout));
    }
    for (Unit unit : allUnits) {
      if (unit.precompiled()) {
        Imported imported = new Imported(classes.link(unit), Linkage.of(unit));
        imported.linkage().variables().forEach(variable -> imports.put(variable, imported));
      }
    }
  }

  /** A class whose simple name is ambiguous is written in full, so its package must be visible. */
  private Set<String> reservedNames(List<Unit> allUnits) {
    Set<String> names = new TreeSet<>(RuntimeApi.CLASS_NAMES);
    List<ClassName> all = new ArrayList<>();
    for (Unit unit : allUnits) {
      if (unit.kind() == Unit.Kind.LIBRARY) {
        all.add(classes.link(unit));
      }
      if (!unit.precompiled()) {
        all.add(classes.code(unit));
      }
    }
    // A record type may be named like any class of the runtime or of Java.
    packageRoots.addAll(List.of("dev", "java"));
    if (all.stream().filter(name -> !names.add(name.simpleName())).count() > 0) {
      all.forEach(name -> packageRoots.add(StringUtils.substringBefore(name.packageName(), '.')));
    }
    names.addAll(packageRoots);
    return names;
  }

  Set<String> packageRoots() {
    return packageRoots;
  }

  UnitLayout unit(IrUnit unit) {
    return Objects.requireNonNull(units.get(unit));
  }

  @Nullable Imported imported(@Nullable Variable variable) {
    return imports.get(variable);
  }

  /** The type of the Java variable for a local. */
  TypeName typeOf(Variable variable) {
    SharedScope scope = scopes.get(variable);
    if (scope != null) {
      return unit(scope.owner().unit()).scopeClass(scope).type.name();
    } else if (analysis.isBoxed(variable)) {
      return RuntimeApi.box(analysis.types().of(variable));
    }
    return analysis.closures().heldBy(variable) != null
        ? RuntimeApi.PROCEDURE
        : javaType(analysis.types().of(variable));
  }

  TypeName javaType(Type type) {
    return switch (type.kind()) {
      case PAIR -> RuntimeApi.PAIR;
      case PROCEDURE -> RuntimeApi.PROCEDURE;
      case LIST_BUILDER -> RuntimeApi.LIST_BUILDER;
      case RECORD -> records.of(Objects.requireNonNull(type.shape())).name();
      case NONE, VOID, BOOLEAN, LONG, DOUBLE, INTEGER, REAL, OBJECT -> type.java();
    };
  }

  TypeName resultType(Routine routine) {
    Type type = analysis.result(routine);
    return type.equals(Type.VOID) ? TypeName.VOID : javaType(type);
  }

  /** The value of a global, for code in {@code user}. */
  JExpr read(Variable global, UnitLayout user) {
    Function function = analysis.closures().heldBy(global);
    Imported imported = imports.get(global);
    if (function != null) {
      return procedures.ofGlobal(function);
    } else if (imported != null) {
      return new JExpr.StaticCall(
          imported.link(), imported.linkage().name(global), List.of(), ClassName.OBJECT);
    }
    return owners.getOrDefault(global, user).field(global);
  }

  JStmt assign(Variable global, JExpr value, UnitLayout user) {
    Imported imported = imports.get(global);
    if (imported != null) {
      String name = imported.linkage().assignName(global);
      return new JStmt.Eval(
          new JExpr.StaticCall(imported.link(), name, List.of(value), TypeName.VOID));
    }
    JExpr field = read(global, user);
    return new JStmt.Assign(field, Exprs.assignable(value, field.type()));
  }
}
