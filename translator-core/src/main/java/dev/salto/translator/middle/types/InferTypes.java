package dev.salto.translator.middle.types;

import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Label;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Infers types across a whole module.
 *
 * <p>Every variable, block and procedure result starts with no value and is joined with all that
 * flows into it. When one changes, the procedure bodies that read it are visited again. Parameters
 * are known only where every call of the procedure is. Such a procedure is visited from its call,
 * so that most bodies are visited once.
 *
 * <p>After a rewrite that keeps the module's meaning, only the changed bodies are visited again.
 * What flowed before still counts, which is safe, as types only grow.
 */
public final class InferTypes {

  private static final int MAX_NESTED_VISITS = 20;

  private final Map<Variable, Type> pinned;
  private final Set<Field> floatFields;
  private final PrivateVectors vectors;

  private final Map<Node, Type> nodeTypes = new IdentityHashMap<>();
  private final Map<Label, Node.Loop> loops = new HashMap<>();
  private final Map<Node.Clause, Body> procedures = new IdentityHashMap<>();

  /** The bodies of the module as it is now. */
  private final Set<Body> current = new HashSet<>();

  private final Set<Body> pending = new LinkedHashSet<>();

  private final Cells<Body> cells = new Cells<>(pending);

  private final List<Body> awaitingCalls = new ArrayList<>();
  private final Deque<Body> visiting = new ArrayDeque<>();
  private Usage usage = Usage.of(List.of());
  private IndexFacts facts = new IndexFacts(usage);
  private Helpers helpers = new Helpers(usage);

  /** A piece of code. Its value flows to a constant or else to the body itself. */
  private static final class Body {
    final Object receiver;

    /** The bodies of the procedures directly within it. */
    final List<Body> nested = new ArrayList<>();

    Node node;

    Body(Node node, @Nullable Variable constant) {
      this.node = node;
      this.receiver = constant == null ? this : constant;
    }
  }

  /**
   * Takes the types of the {@code pinned} variables as given; the map may gain new variables. The
   * {@code floatFields} stay open to any value.
   */
  public InferTypes(Map<Variable, Type> pinned, Set<Field> floatFields, PrivateVectors vectors) {
    this.vectors = vectors;
    this.pinned = pinned;
    this.floatFields = floatFields;
  }

  /** The types of the module, or of its next version. They hold until the next call. */
  public Types apply(List<IrUnit> module, Usage ofModule) {
    Usage earlier = usage;
    usage = ofModule;
    helpers = new Helpers(usage);
    current.clear();
    module.forEach(unit -> seed(unit, earlier));
    pending.addAll(awaitingCalls);
    awaitingCalls.clear();
    pending.retainAll(current);
    do {
      while (!pending.isEmpty()) {
        Body next = pending.iterator().next();
        if (current.contains(next)) {
          visit(next);
        } else {
          pending.remove(next);
        }
      }
      cells.widenMissingValues();
    } while (!pending.isEmpty());
    Map<Variable, Type> given = new HashMap<>(pinned);
    return new Types(
        key -> {
          Type type = given.get(key);
          return type == null ? cells.peek(key) : type;
        },
        nodeTypes,
        floatFields);
  }

  private void visit(Body body) {
    IndexFacts outer = facts;
    facts = new IndexFacts(usage);
    pending.remove(body);
    visiting.push(body);
    cells.flow(body.receiver, infer(body.node));
    visiting.pop();
    facts = outer;
  }

  private void seed(IrUnit unit, Usage earlier) {
    for (IrUnit.Constant constant : unit.constants()) {
      cells.declare(constant.variable());
      schedule(new Body(constant.init(), constant.variable()), pending);
    }
    unit.variables().forEach(cells::declare);
    unit.source().macroAssignable().forEach(variable -> cells.flow(variable, Type.OBJECT));
    Body top = new Body(unit.top().body(), null);
    seed(unit.top(), null, top, earlier);
    schedule(top, pending);
  }

  private void schedule(Body body, Collection<Body> queue) {
    current.add(body);
    queue.add(body);
  }

  private void seed(Node node, @Nullable Variable name, Body outer, Usage earlier) {
    if (node instanceof Node.Lambda lambda) {
      seedClauses(lambda, name, outer, earlier);
      return;
    } else if (node instanceof Node.CheckedRef ref) {
      cells.flow(ref.variable(), Type.OBJECT);
    } else if (node instanceof Node.Loop loop) {
      loops.put(loop.label(), loop);
    } else if (node instanceof Node.Fix || node instanceof Node.LetValues) {
      Type type = node instanceof Node.Fix ? Type.PROCEDURE : Type.OBJECT;
      Nodes.boundVariables(node).forEach(variable -> cells.flow(variable, type));
    }
    List<Variable> names = node instanceof Node.Fix fix ? fix.variables() : List.of();
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      seed(child, i < names.size() ? names.get(i) : null, outer, earlier);
    }
  }

  /** A procedure keeps the bodies of its earlier version, whose results its callers have read. */
  private void seedClauses(Node.Lambda lambda, @Nullable Variable name, Body outer, Usage earlier) {
    boolean allCallsKnown = name != null && !usage.escapes(name);
    Node.Lambda before = name == null ? null : earlier.lambda(name);
    List<Body> changed = new ArrayList<>();
    for (int i = 0; i < lambda.clauses().size(); i++) {
      Node.Clause clause = lambda.clauses().get(i);
      if (procedures.containsKey(clause)) {
        keep(bodyOf(clause));
        outer.nested.add(bodyOf(clause));
        continue;
      }
      for (Variable parameter : clause.formals().variables()) {
        boolean known = allCallsKnown && parameter != clause.formals().rest();
        cells.flow(parameter, known ? Type.NONE : Type.OBJECT);
      }
      Body body = before == null ? new Body(clause.body(), null) : bodyOf(before.clauses().get(i));
      body.node = clause.body();
      body.nested.clear();
      outer.nested.add(body);
      changed.add(body);
      procedures.put(clause, body);
      schedule(body, allCallsKnown ? awaitingCalls : pending);
    }
    for (Body body : changed) {
      seed(body.node, null, body, earlier);
    }
  }

  private void keep(Body unchanged) {
    current.add(unchanged);
    for (Body inner : unchanged.nested) {
      keep(inner);
    }
  }

  private Body bodyOf(Node.Clause clause) {
    return Objects.requireNonNull(procedures.get(clause));
  }

  private Type read(Object key) {
    return cells.read(key, visiting.element());
  }

  private Type infer(Node node) {
    List<Node> children = node instanceof Node.Lambda ? List.of() : Nodes.children(node);
    List<Type> parts = children.isEmpty() ? List.of() : new ArrayList<>(children.size());
    Type tails = Type.NONE;
    for (int index = 0; index < children.size(); index++) {
      int mark = facts.mark();
      Type type = infer(children.get(index));
      if (IndexFacts.maySkip(node, index)) {
        facts.forget(mark);
      }
      parts.add(type);
      if (Nodes.isTailChild(node, index)) {
        tails = tails.join(type);
      } else if (node instanceof Node.Let let) {
        cells.flow(let.variable(), type);
      } else if (node instanceof Node.Loop loop) {
        cells.flow(loop.variables().get(index), type);
        shareType(children.get(index), type, loop.variables().get(index));
      }
    }
    Type type = result(node, tails, parts);
    nodeTypes.put(node, type);
    facts.learn(node);
    return type;
  }

  /** A loop steps its namesake in place of a copy only if Java gives the two one type. */
  private void shareType(Node init, Type type, Variable stepped) {
    if (init instanceof Node.Ref ref
        && !ref.variable().isGlobal()
        && ref.variable().name().equals(stepped.name())
        && (type.equals(Type.PAIR) || type.shape() != null)) {
      cells.flow(ref.variable(), read(stepped));
    }
  }

  private Type result(Node node, Type tails, List<Type> parts) {
    return switch (node.kind()) {
      case IF, CASE, SEQ, LET, LET_VALUES, FIX, LOOP -> tails;
      case BLOCK -> tails.join(read(((Node.Block) node).label()));
      case OR -> tails.join(parts.get(0));
      case ONCE -> parts.get(0);
      case REF -> {
        Variable variable = ((Node.Ref) node).variable();
        yield facts.narrow(variable, variable(variable));
      }
      case PRIM -> primitive((Node.Prim) node, parts);
      case CONST -> Type.ofConstant(((Node.Const) node).value());
      case CALL -> call((Node.Call) node, parts.subList(1, parts.size()));
      case ASSIGN -> {
        Variable variable = ((Node.Assign) node).variable();
        cells.flow(variable, isForeign(variable) ? Type.OBJECT : parts.get(0));
        yield Type.VOID;
      }
      case CONTINUE -> {
        nextRound((Node.Continue) node, parts);
        yield Type.NONE;
      }
      case EXIT -> {
        cells.flow(((Node.Exit) node).label(), parts.size() == 1 ? parts.get(0) : Type.OBJECT);
        yield Type.NONE;
      }
      case RECORD_OP -> recordOperation((Node.RecordOp) node, parts);
      case PRIM_REF, LAMBDA -> Type.PROCEDURE;
      case UNINITIALIZED, CHECKED_REF, NEW_RECORD_TYPE -> Type.OBJECT;
    };
  }

  private Type primitive(Node.Prim prim, List<Type> operands) {
    PrivateVectors.Elements elements = vectors.elements(prim);
    int stored = elements == null ? -1 : PrivateVectors.storedOperand(prim);
    if (elements != null && stored >= 0) {
      Type value = operands.get(stored);
      cells.flow(elements, value.isBoolean() ? Type.BOOLEAN : value.inField());
    }
    return elements != null && prim.primitive().is(Intrinsic.VECTOR_REF)
        ? read(elements)
        : PrimitiveTypes.result(prim, operands);
  }

  private Type recordOperation(Node.RecordOp operation, List<Type> operands) {
    Field.forEachStored(
        operation,
        (field, index) ->
            cells.flow(field, isOpen(field) ? Type.OBJECT : operands.get(index).inField()));
    return switch (operation.action()) {
      case CONSTRUCT ->
          operation.shape().typeVariable().isGlobal()
              ? Type.record(operation.shape())
              : Type.OBJECT;
      case TEST -> Type.BOOLEAN;
      case SET -> Type.VOID;
      case GET -> {
        Field field = Field.of(operation);
        yield isOpen(field) ? Type.OBJECT : read(field).inField();
      }
    };
  }

  private boolean isOpen(Field field) {
    return !field.mayBeUnboxed() || floatFields.contains(field);
  }

  private boolean isForeign(Variable variable) {
    return variable.isGlobal() && !cells.has(variable);
  }

  private Type variable(Variable variable) {
    Type given = pinned.get(variable);
    if (given != null) {
      return given;
    }
    return isForeign(variable) ? Type.OBJECT : read(variable);
  }

  private Type call(Node.Call call, List<Type> operands) {
    Node.Clause callee = usage.callee(call);
    if (callee == null) {
      return Type.OBJECT;
    }
    flowAll(callee.formals().required(), operands);
    Body body = bodyOf(callee);
    if (pending.contains(body) && visiting.size() < MAX_NESTED_VISITS && !visiting.contains(body)) {
      visit(body);
    }
    Type general = read(body);
    if (general.isDouble() || general.kind() == Type.Kind.NONE || helpers.calledBy(call) == null) {
      return general;
    }
    Type particular = helpers.result(callee, operands, this::outsideHelper);
    return particular.fits(general) ? particular : general;
  }

  private Type outsideHelper(Node node) {
    if (node instanceof Node.Call accessor) {
      return read(bodyOf(Objects.requireNonNull(usage.callee(accessor))));
    }
    return node instanceof Node.Ref global
        ? variable(global.variable())
        : Type.ofConstant(((Node.Const) node).value());
  }

  /** A variable that grows by a step is likely to go on, so it skips the visits in between. */
  private void nextRound(Node.Continue jump, List<Type> types) {
    Node.Loop loop = Objects.requireNonNull(loops.get(jump.label()));
    for (int i = 0; i < types.size(); i++) {
      Variable variable = loop.variables().get(i);
      Node next = jump.operands().get(i);
      Type type = types.get(i);
      if (type.isLong()
          && (Nodes.isPrim(next, Intrinsic.ADD) || Nodes.isPrim(next, Intrinsic.SUBTRACT))) {
        Type counted =
            new CountedLoops(usage, node -> nodeTypes.getOrDefault(node, Type.OBJECT))
                .typeOf(loop, i);
        type = counted == null ? type.widened(cells.peek(variable), true) : counted;
      }
      cells.flow(variable, type);
    }
  }

  private void flowAll(List<Variable> receivers, List<Type> types) {
    for (int i = 0; i < receivers.size(); i++) {
      cells.flow(receivers.get(i), types.get(i));
    }
  }
}
