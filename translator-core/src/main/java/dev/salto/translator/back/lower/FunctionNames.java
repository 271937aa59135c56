package dev.salto.translator.back.lower;

import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.middle.closure.SharedScope;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.naming.NamePool;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Chooses the names of a unit's methods and nested classes from the author's own words. */
final class FunctionNames {
  private static final int MAX_CLASS_NAME = 100;
  private static final Set<String> VAGUE =
      Set.of(
          "loop",
          "lp",
          "iter",
          "aux",
          "helper",
          "go",
          "rec",
          "recur",
          "part",
          "inner",
          "step",
          "next",
          "body",
          "thunk",
          "for-each",
          "fold",
          "any",
          "every",
          "find",
          "count");

  private static final Map<PrimitiveProcedure, List<String>> PRIMITIVE_ROLES =
      Map.of(
          Intrinsic.CALL_CC.primitive(), List.of("receiver"),
          Intrinsic.CALL_WITH_ESCAPE.primitive(), List.of("escapable"),
          Intrinsic.GUARD.primitive(), List.of("guarded", "clauses"),
          Intrinsic.TRY_CATCH.primitive(), List.of("guarded", "catching", "handler"),
          Intrinsic.DYNAMIC_WIND.primitive(), List.of("before", "during", "after"),
          Intrinsic.WITH_EXCEPTION_HANDLER.primitive(), List.of("handler", "handled"),
          Intrinsic.CALL_WITH_VALUES.primitive(), List.of("producer", "consumer"),
          Intrinsic.DELAY.primitive(), List.of("delayed"),
          Intrinsic.DELAY_FORCE.primitive(), List.of("delayed"),
          Intrinsic.MAP.primitive(), List.of("mapper"));

  private final NamePool methods;
  private final NamePool classes;
  private final Map<Node.Lambda, String> roles = new IdentityHashMap<>();

  FunctionNames(IrUnit unit, NamePool classes) {
    List<String> reserved = new ArrayList<>(NamePool.OBJECT_METHODS);
    reserved.addAll(List.of("main", UnitLayout.TOP_LEVEL));
    this.methods = NamePool.ofMembers(reserved);
    this.classes = classes;
    Nodes.forEach(unit.top(), this::noteRoles);
  }

  /** The method names of a function that becomes static methods, one for each clause. */
  List<String> methods(Function function) {
    String first = method(function);
    List<String> names = new ArrayList<>();
    for (Routine routine : function.routines()) {
      names.add(names.isEmpty() ? first : methods.claim(clauseName(first, routine)));
    }
    return names;
  }

  /** Tells a clause from its siblings by its last parameter. */
  static String clauseName(String base, Routine routine) {
    List<Variable> parameters = routine.clause().formals().variables();
    String last = parameters.isEmpty() ? "nothing" : parameters.get(parameters.size() - 1).name();
    return JavaNames.join(base + "With", JavaNames.inCode(last));
  }

  private String method(Function function) {
    String name = JavaNames.inCode(function.name());
    if (function.kind() == Function.Kind.BODY) {
      return UnitLayout.TOP_LEVEL;
    } else if (function.kind() == Function.Kind.GLOBAL) {
      return name.equals("main") || NamePool.OBJECT_METHODS.contains(name)
          ? methods.claim(name + "Procedure")
          : methods.claimProcedure(function.name(), name);
    }
    String qualified = JavaNames.join(JavaNames.inCode(context(function)), name);
    return isVague(function.name()) ? methods.claim(qualified) : methods.claim(name, qualified);
  }

  /** The name of the static method that creates a closure. */
  String factory(Function function) {
    return methods.claim(
        closureWords(function).stream().map(JavaNames::inCode).toArray(String[]::new));
  }

  /** The name of a shared scope's class. */
  String scope(SharedScope scope) {
    return type(JavaNames.type(subject(scope.owner())) + "Scope");
  }

  /** A word for a closure, for the names of its resumption methods. */
  static String closure(Function function) {
    return JavaNames.inCode(
        isVague(function.name()) ? context(function) + "-lambda" : function.name());
  }

  private List<String> closureWords(Function function) {
    String context = JavaNames.type(context(function));
    if (!function.name().isEmpty()) {
      String name = JavaNames.type(function.name());
      return isVague(function.name()) ? List.of(context + name) : List.of(name, context + name);
    }
    List<String> candidates = new ArrayList<>();
    String role = roles.get(function.lambda());
    if (role != null) {
      candidates.add(role.isEmpty() ? context + "Result" : context + JavaNames.type(role));
    }
    for (Routine routine : function.routines()) {
      if (!routine.clause().formals().variables().isEmpty()) {
        candidates.add(clauseName(context, routine));
      }
    }
    if (candidates.isEmpty()) {
      candidates.add(context + (function.lambda().clauseFor(0) == null ? "Lambda" : "Thunk"));
    }
    return candidates;
  }

  /** The first free class name. None is all capitals, so that no constant can hide it. */
  String type(String... candidates) {
    return classes.claim(
        Arrays.stream(candidates)
            .map(name -> StringUtils.left(name, MAX_CLASS_NAME))
            .map(name -> name.chars().anyMatch(Character::isLowerCase) ? name : name + "Type")
            .toArray(String[]::new));
  }

  /** Keeps nested classes from having a name; false if one has it already. */
  boolean reserveType(String name) {
    return classes.claim(name).equals(name);
  }

  private static boolean isVague(String name) {
    String stem = StringUtils.stripEnd(name.replace("-unboxed", ""), "0123456789-");
    return stem.length() < 2 || VAGUE.contains(stem);
  }

  /** The name of the function or, if that says nothing, of the nearest one around it that does. */
  static String subject(Function function) {
    return function.kind() == Function.Kind.GLOBAL || !isVague(function.name())
        ? function.name()
        : context(function);
  }

  /** The nearest enclosing procedure whose name says something. */
  private static String context(Function function) {
    for (Function outer = function.parent(); outer != null; outer = outer.parent()) {
      if (outer.kind() == Function.Kind.GLOBAL || !isVague(outer.name())) {
        return outer.name();
      }
    }
    return "top-level";
  }

  /** A lambda's role is what it is passed to, or empty if it is its procedure's result. */
  private void noteRoles(Node node) {
    Variable called = Nodes.calledVariable(node);
    if (node instanceof Node.Lambda lambda) {
      String role = "clauses".equals(roles.get(lambda)) ? "clause" : "";
      lambda.clauses().forEach(clause -> giveRole(Nodes.tails(clause.body()), role));
    } else if (node instanceof Node.Prim prim) {
      List<String> named = PRIMITIVE_ROLES.getOrDefault(prim.primitive(), List.of());
      for (int i = 0; i < prim.operands().size(); i++) {
        giveRole(
            prim.operands().subList(i, i + 1),
            i < named.size() ? named.get(i) : prim.primitive().javaName());
      }
    } else if (called != null) {
      giveRole(Nodes.children(node), called.name());
    }
  }

  private void giveRole(List<Node> nodes, String role) {
    for (Node node : nodes) {
      if (node instanceof Node.Lambda lambda) {
        roles.put(lambda, role);
      }
    }
  }
}
