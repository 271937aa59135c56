package dev.salto.translator.back.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.FloatRecord;
import dev.salto.runtime.GeneratedRecord;
import dev.salto.translator.middle.types.Field;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.RecordShape;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JClass;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JField;
import dev.salto.translator.model.javatree.JMember;
import dev.salto.translator.model.javatree.JMethod;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.javatree.TypeNames;
import dev.salto.translator.model.naming.JavaNames;
import dev.salto.translator.model.naming.NamePool;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The class of one record type. */
final class RecordClass {
  private static final String FACTORY = "of";

  private final RecordShape shape;
  private final JClass type;
  private final Home home;
  private final Set<Modifier> access;

  /**
   * The modifiers of the class and its members, which become public if another package needs them.
   */
  private final List<Set<Modifier>> declared = new ArrayList<>();

  private final List<JVar> fields = new ArrayList<>();

  /** The positions of the fields that take any value but keep only floats. */
  private final Set<Integer> floats = new TreeSet<>();

  private final JExpr recordType;

  /** For a type that is not global, the field that tells one evaluation of it from another. */
  private final @Nullable JVar tag;

  RecordClass(RecordShape shape, Set<Integer> mutable, UnitLayout unit, ModuleLayout module) {
    this.shape = shape;
    boolean global = shape.typeVariable().isGlobal();
    this.home = unit.home;
    this.access = modifiers();
    String simple = JavaNames.type(shape.name());
    Types types = module.analysis.types();
    IntStream.range(0, shape.fields().size())
        .filter(i -> types.expectsFloats(new Field(shape, i)))
        .forEach(floats::add);
    this.type =
        JClass.empty(
            home.name().nestedClass(unit.names.type(simple, simple + "Record")),
            Docs.from(shape.name(), shape.span(), unit.comments.javadoc(shape.typeVariable())),
            modifiers(Modifier.STATIC),
            TypeNames.ofClass(floats.isEmpty() ? GeneratedRecord.class : FloatRecord.class));
    NamePool pool = NamePool.ofMembers(module.packageRoots());
    for (String name : shape.fields()) {
      TypeName held =
          floats.contains(fields.size())
              ? TypeName.DOUBLE
              : types.of(new Field(shape, fields.size())).java();
      JVar field = new JVar(pool.claim(JavaNames.inCode(name)), held);
      type.fields()
          .add(
              new JField(
                  List.of(),
                  mutable.contains(fields.size()) ? access : modifiers(Modifier.FINAL),
                  field,
                  null));
      fields.add(field);
    }
    this.tag = global ? null : new JVar(pool.claim("type", "recordType"), ClassName.OBJECT);
    if (tag != null) {
      type.fields().add(new JField(List.of(), Set.of(Modifier.FINAL), tag, null));
    }
    this.recordType =
        Exprs.assignable(
            tag == null ? module.read(shape.typeVariable(), unit) : tag.read(),
            RuntimeApi.RECORD_TYPE);
    if (tag != null || !fields.isEmpty()) {
      type.members()
          .add(
              RecordClasses.constructor(
                  type, access, tag == null ? fields : Exprs.prepend(tag, fields)));
    }
    if (!floats.isEmpty()) {
      type.members().add(factory(modifiers(Modifier.STATIC)));
    }
    List<JExpr> values =
        IntStream.range(0, fields.size())
            .mapToObj(i -> boxed(type.self().read(), i, fields.get(i).read()))
            .toList();
    JExpr contents =
        new JExpr.MethodCall(
            recordType, "with", values, TypeNames.ofClass(GeneratedRecord.Contents.class));
    type.members()
        .add(
            JMethod.overriding(
                    contents.type(), "contents", List.of(), List.of(new JStmt.Return(contents)))
                .asPlumbing());
    home.type().members().add(type);
  }

  ClassName name() {
    return type.name();
  }

  /** Puts the accessors of its own class of code right after it. */
  void addAccessor(JMethod accessor, Home owner) {
    List<JMember> members = owner.type().members();
    int index =
        owner == home
            ? IntStream.range(0, members.size())
                    .filter(i -> members.get(i) == type)
                    .findFirst()
                    .orElseThrow()
                + 1
            : members.size();
    members.add(index, accessor.asPlumbing());
  }

  /** For a type that is not global, the operands of each of these start with the type. */
  JExpr create(List<JExpr> operands) {
    if (tag != null || operands.size() > RecordClasses.MAX_PARAMETERS) {
      return new JExpr.New(
          name(),
          operands.size() > RecordClasses.MAX_PARAMETERS
              ? List.of(new JExpr.NewArray(operands))
              : operands);
    }
    List<JExpr> values =
        IntStream.range(0, operands.size())
            .mapToObj(
                i ->
                    floats.contains(i)
                        ? operands.get(i)
                        : Exprs.assignable(operands.get(i), fields.get(i).type()))
            .toList();
    return floats.stream().allMatch(i -> values.get(i).type().equals(TypeName.DOUBLE))
        ? new JExpr.New(name(), values)
        : new JExpr.StaticCall(name(), FACTORY, values, name());
  }

  /** Makes a record of values that need not be floats. */
  private JMethod factory(Set<Modifier> modifiers) {
    List<JVar> parameters = new ArrayList<>();
    List<JExpr> values = new ArrayList<>();
    List<JStmt> body = new ArrayList<>();
    JVar record = pattern();
    for (JVar field : fields) {
      int index = parameters.size();
      JVar parameter =
          new JVar(field.name(), floats.contains(index) ? ClassName.OBJECT : field.type());
      parameters.add(parameter);
      values.add(
          floats.contains(index)
              ? Exprs.call(FloatRecord.class, "floatOf", TypeName.DOUBLE, parameter.read())
              : parameter.read());
    }
    body.add(new JStmt.Declare(record, new JExpr.New(name(), values)));
    floats.forEach(
        i -> body.add(new JStmt.Eval(unboxed(record.read(), i, parameters.get(i).read()))));
    body.add(new JStmt.Return(record.read()));
    return JMethod.of(modifiers, name(), FACTORY, parameters, body).asPlumbing();
  }

  /** Tests the last operand, and binds it to {@code record}. */
  JExpr test(List<JExpr> operands, JVar record) {
    JExpr test = Exprs.instanceOf(operands.get(operands.size() - 1), name(), record);
    return tag == null
        ? test
        : Exprs.test(
            test,
            "&&",
            Exprs.test(
                new JExpr.Field(record.read(), tag.name(), ClassName.OBJECT),
                "==",
                operands.get(0)));
  }

  /**
   * A field of the last operand, or an error that names {@code who}. The operands are read twice.
   */
  JExpr get(List<JExpr> operands, int index, String who) {
    JVar record = pattern();
    JExpr value = boxed(record.read(), index, field(record.read(), index));
    return Exprs.conditional(
        test(operands, record), value, Exprs.typed(refusal(operands, who), value.type()));
  }

  JVar pattern() {
    return new JVar("record", "instance", name());
  }

  JExpr refusal(List<JExpr> operands, String who) {
    JExpr expected =
        tag == null ? recordType : Exprs.assignable(operands.get(0), RuntimeApi.RECORD_TYPE);
    return new JExpr.MethodCall(
        expected,
        "refuse",
        List.of(Exprs.string(who), operands.get(operands.size() - 1)),
        ClassName.OBJECT);
  }

  /** The Java field, which is all there is to know unless it {@link #expectsFloat}. */
  JExpr field(JExpr record, int index) {
    return new JExpr.Field(record, fields.get(index).name(), fields.get(index).type());
  }

  boolean keepsFloats() {
    return !floats.isEmpty();
  }

  boolean expectsFloat(int index) {
    return floats.contains(index);
  }

  /** Sets a field. The record is read twice if the field {@link #expectsFloat}. */
  JStmt set(JExpr record, int index, JExpr value) {
    JExpr field = field(record, index);
    return new JStmt.Assign(
        field,
        expectsFloat(index)
            ? unboxed(record, index, value)
            : Exprs.assignable(value, field.type()));
  }

  private JExpr boxed(JExpr record, int index, JExpr field) {
    return expectsFloat(index)
        ? new JExpr.MethodCall(
            record, "boxed", List.of(Exprs.integer(index), field), ClassName.OBJECT)
        : field;
  }

  private static JExpr unboxed(JExpr record, int index, JExpr value) {
    String name = value.type().equals(TypeName.DOUBLE) ? "unboxedFloat" : "unboxed";
    return new JExpr.MethodCall(
        record, name, List.of(Exprs.integer(index), value), TypeName.DOUBLE);
  }

  private Set<Modifier> modifiers(Modifier... initial) {
    Set<Modifier> modifiers = new HashSet<>(List.of(initial));
    declared.add(modifiers);
    return modifiers;
  }

  void usedFrom(ClassName user) {
    if (!user.packageName().equals(name().packageName())) {
      declared.forEach(modifiers -> modifiers.add(Modifier.PUBLIC));
    }
  }
}
