package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.model.core.Expr;
import dev.salto.translator.model.core.RecordShape;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JClass;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JMethod;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The class of each record type. The procedures of a global type are mostly written in place, as
 * {@code new}, {@code instanceof} and fields, so an accessor has a method only if one is called.
 */
final class RecordClasses {
  /** A constructor for more fields than this takes them in an array. */
  static final int MAX_PARAMETERS = 250;

  private final ModuleLayout module;
  private final Map<RecordShape, RecordClass> classes = new LinkedHashMap<>();
  private final Map<RecordShape, IrUnit> owners = new LinkedHashMap<>();
  private final Map<RecordShape, Set<Integer>> mutableFields = new HashMap<>();
  private final Set<Routine> called = new HashSet<>();
  private @Nullable ClassName user;

  RecordClasses(ModuleLayout module, List<IrUnit> units) {
    this.module = module;
    for (IrUnit unit : units) {
      Nodes.forEach(
          unit.top(),
          node -> {
            if (node instanceof Node.RecordOp operation) {
              owners.putIfAbsent(operation.shape(), unit);
              if (operation.action() == Expr.RecordAction.SET) {
                mutableFields
                    .computeIfAbsent(operation.shape(), key -> new HashSet<>())
                    .add(operation.field());
              }
            }
          });
    }
  }

  /** Declares every class, so that they come before the code that uses them. */
  void declareAll() {
    owners.forEach(
        (shape, owner) ->
            classes.put(
                shape,
                new RecordClass(
                    shape,
                    mutableFields.getOrDefault(shape, Set.of()),
                    module.unit(owner),
                    module)));
  }

  /** Says whose code is being built, since that decides which classes must be public. */
  void buildingIn(ClassName owner) {
    user = owner;
  }

  RecordClass of(RecordShape shape) {
    RecordClass type = Objects.requireNonNull(classes.get(shape));
    if (user != null) {
      type.usedFrom(user);
    }
    return type;
  }

  /**
   * The operation that a routine only passes its parameters to, in order, if its type is global.
   */
  static Node.@Nullable RecordOp operationOf(@Nullable Routine routine) {
    return routine != null && routine.function().kind() == Function.Kind.GLOBAL
        ? Nodes.recordOperation(routine.clause())
        : null;
  }

  /** The class that a routine tests for, if it is a record predicate. */
  @Nullable ClassName testedBy(@Nullable Routine routine) {
    Node.RecordOp operation = operationOf(routine);
    return operation != null && operation.action() == Expr.RecordAction.TEST
        ? of(operation.shape()).name()
        : null;
  }

  /** A call of a record's constructor, predicate or accessor as one expression. */
  @Nullable JExpr inline(Routine routine, List<JExpr> operands) {
    Node.RecordOp operation = operationOf(routine);
    if (operation == null) {
      return null;
    }
    RecordClass type = of(operation.shape());
    List<JExpr> boxable = operands.stream().map(Exprs::expanded).toList();
    return switch (operation.action()) {
      case CONSTRUCT -> type.create(boxable);
      case TEST -> Exprs.instanceOf(boxable.get(0), type.name(), null);
      case GET -> type.get(boxable, operation.field(), operation.who());
      case SET -> null;
    };
  }

  /** Whether the type is the class of a record with fields that expect floats. */
  boolean keepsFloats(TypeName type) {
    return classes.values().stream()
        .anyMatch(each -> each.keepsFloats() && each.name().equals(type));
  }

  void noteCall(Routine routine) {
    called.add(routine);
  }

  boolean isCalled(Routine routine) {
    return called.contains(routine);
  }

  /** A constructor that sets each of the fields from a parameter. */
  static JMethod constructor(JClass type, Set<Modifier> access, List<JVar> fields) {
    boolean wide = fields.size() > MAX_PARAMETERS;
    List<JVar> parameters =
        wide
            ? List.of(new JVar("values", RuntimeApi.OBJECT_ARRAY))
            : fields.stream().map(field -> new JVar(field.name(), field.type())).toList();
    List<JStmt> body = new ArrayList<>();
    for (JVar field : fields) {
      JExpr value =
          wide
              ? new JExpr.Element(parameters.get(0).read(), body.size())
              : parameters.get(body.size()).read();
      body.add(
          new JStmt.Assign(new JExpr.Field(type.self().read(), field.name(), field.type()), value));
    }
    return JMethod.constructor(access, parameters, body).asPlumbing();
  }
}
