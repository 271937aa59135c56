package dev.salto.translator.back.lower;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.salto.runtime.Box;
import dev.salto.runtime.Calls;
import dev.salto.runtime.DoubleBox;
import dev.salto.runtime.Errors;
import dev.salto.runtime.ListBuilder;
import dev.salto.runtime.LongBox;
import dev.salto.runtime.Pair;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.RecordType;
import dev.salto.runtime.Special;
import dev.salto.runtime.Values;
import dev.salto.runtime.internal.platform.PrimitiveClasses;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.model.javatree.Exprs;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JStmt;
import dev.salto.translator.model.javatree.JVar;
import dev.salto.translator.model.javatree.TypeNames;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The parts of the runtime that generated code uses, besides the primitives. */
final class RuntimeApi {
  static final ClassName OBJECT = ClassName.OBJECT;
  static final ClassName BOX = TypeNames.ofClass(Box.class);
  static final ClassName PAIR = TypeNames.ofClass(Pair.class);
  static final ClassName PROCEDURE = TypeNames.ofClass(Procedure.class);
  static final ClassName VALUES = TypeNames.ofClass(Values.class);
  static final ClassName RECORD_TYPE = TypeNames.ofClass(RecordType.class);
  static final ClassName LIST_BUILDER = TypeNames.ofClass(ListBuilder.class);
  static final TypeName OBJECT_ARRAY = ArrayTypeName.of(OBJECT);

  /** The most arguments that a procedure takes without an array. */
  static final int MAX_CALL_ARGUMENTS = 8;

  /** The simple names of the classes that generated code may mention. */
  static final Set<String> CLASS_NAMES = classNames();

  private RuntimeApi() {}

  /** The class of box for a variable of that type. */
  static ClassName box(Type content) {
    return content.isLong()
        ? TypeNames.ofClass(LongBox.class)
        : content.isDouble() ? TypeNames.ofClass(DoubleBox.class) : BOX;
  }

  static JExpr special(Special value) {
    return new JExpr.StaticField(TypeNames.ofClass(Special.class), value.name(), OBJECT, true);
  }

  static JExpr unspecified() {
    return special(Special.UNSPECIFIED);
  }

  static JExpr calls(String name, TypeName type, JExpr... arguments) {
    return Exprs.call(Calls.class, name, type, arguments);
  }

  static JExpr error(String name, JExpr... arguments) {
    return Exprs.call(Errors.class, name, TypeNames.ofClass(RuntimeException.class), arguments);
  }

  static JVar stack() {
    return new JVar("stack", TypeName.INT);
  }

  static JExpr deeper(JVar stack, int frames) {
    return new JExpr.Binary(stack.read(), "-", Exprs.integer(frames), TypeName.INT);
  }

  static JExpr callValue(boolean tail, JVar stack, int frames, JExpr value, List<JExpr> arguments) {
    JExpr procedure =
        tail
            ? calls("tail", PROCEDURE, stack.read(), value)
            : value.type().equals(PROCEDURE) ? value : calls("callee", PROCEDURE, value);
    boolean few = arguments.size() <= MAX_CALL_ARGUMENTS;
    List<JExpr> passed = few ? arguments : List.of(new JExpr.NewArray(arguments));
    return new JExpr.MethodCall(
        procedure, few ? "call" : "apply", Exprs.prepend(deeper(stack, frames), passed), OBJECT);
  }

  /** The statements that return the result of a call as an object. */
  static List<JStmt> returning(JExpr call) {
    return call.type().equals(TypeName.VOID)
        ? List.of(new JStmt.Eval(call), new JStmt.Return(unspecified()))
        : List.of(new JStmt.Return(call));
  }

  private static Set<String> classNames() {
    Set<String> names =
        new TreeSet<>(
            List.of(
                StringUtils.split(
                    "Arrays Body Boolean Box Calls Capture Double Errors Library Literals Long Math"
                        + " Object Once Override Pair Procedure Program RecordType SchemeRecord"
                        + " Special Stack String Values Contents Generated GeneratedRecord FloatRecord LongBox DoubleBox ListBuilder ListElements Trampoline")));
    IntStream.rangeClosed(0, MAX_CALL_ARGUMENTS).forEach(count -> names.add("Procedure" + count));
    Stream.concat(PrimitiveClasses.standard().stream(), PrimitiveClasses.forSrfis().stream())
        .forEach(owner -> names.add(StringUtils.substringAfterLast(owner, ".")));
    return Collections.unmodifiableSet(names);
  }
}
