package dev.salto.translator.model.primitive;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A procedure of the runtime, as its {@link Primitive} declaration describes it. */
public final class PrimitiveProcedure {
  private final Primitive declaration;
  private final String name;
  private final Primitive.Effect effect;
  private final boolean callsProcedures;
  private final Method declared;
  private final Numeric.Group group;
  private final Numeric.Operator operator;
  private final Numeric.Result result;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final Method[] siblings;
  private volatile @Nullable List<Overload> overloads;

  /**
   * One Java method of a primitive.
   *
   * @param parameters the fixed parameter types, without the stack budget and the varargs array
   * @param isGeneral whether it takes every Scheme value in every position
   */
  public record Overload(
      Method method, List<Class<?>> parameters, boolean variadic, boolean isGeneral) {

    public boolean accepts(int count) {
      return variadic ? count >= parameters.size() : count == parameters.size();
    }
  }

  PrimitiveProcedure(Method declared, Primitive declaration, Method[] siblings) {
    this.declaration = declaration;
    this.declared = declared;
    Numeric numeric = declared.getAnnotation(Numeric.class);
    this.group = numeric == null ? Numeric.Group.OTHER : numeric.group();
    this.operator = numeric == null ? Numeric.Operator.NONE : numeric.operator();
    this.result = numeric == null ? Numeric.Result.DECLARED : numeric.result();
    Traits listed = declared.getAnnotation(Traits.class);
    if (listed != null) {
      Collections.addAll(traits, listed.value());
    }
    this.name = declaration.name()[0];
    this.effect = declaration.effect();
    this.callsProcedures = takesStack(declared);
    this.siblings = siblings;
  }

  /** Left until they are asked for, as a short program uses few primitives. */
  private List<Overload> findOverloads() {
    return Arrays.stream(siblings)
        .filter(method -> method.getName().equals(declared.getName()))
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(PrimitiveProcedure::overloadOf)
        .sorted(
            Comparator.comparing(Overload::variadic)
                .thenComparing(overload -> overload.parameters().size())
                .thenComparing(overload -> overload.parameters().toString()))
        .toList();
  }

  private static Overload overloadOf(Method method) {
    List<Class<?>> types = List.of(method.getParameterTypes());
    int first = takesStack(method) ? 1 : 0;
    int end = types.size() - (method.isVarArgs() ? 1 : 0);
    List<Class<?>> fixed = List.copyOf(types.subList(first, end));
    boolean isGeneral = !fixed.contains(long.class) && !fixed.contains(double.class);
    return new Overload(method, fixed, method.isVarArgs(), isGeneral);
  }

  private static boolean takesStack(Method method) {
    return method.getParameterCount() > 0 && method.getParameterTypes()[0] == int.class;
  }

  /** Its first Scheme name. */
  public String name() {
    return name;
  }

  /** Its Scheme names. */
  public List<String> names() {
    return List.of(declaration.name());
  }

  /** The exporting library's name parts, separated by spaces; empty when there is none. */
  public String library() {
    return declaration.library();
  }

  public Primitive.Effect effect() {
    return effect;
  }

  /** Whether it calls procedures, and so takes the stack budget and may return a signal. */
  public boolean callsProcedures() {
    return callsProcedures;
  }

  /** Whether its result may be something other than one plain value. */
  public boolean maySignal() {
    return declaration.multipleValues()
        || (callsProcedures() && effect() != Primitive.Effect.DIVERGES);
  }

  /** Whether it always ends in exactly one value, if it ends. */
  public boolean givesOneValue() {
    return !maySignal() || has(Trait.MAPS) || has(Trait.ONE_VALUE);
  }

  public Class<?> owner() {
    return declared.getDeclaringClass();
  }

  public String javaName() {
    return declared.getName();
  }

  /** Its Java methods: fixed arities from the lowest, then the variadic one. */
  public List<Overload> overloads() {
    List<Overload> found = overloads;
    if (found == null) {
      found = findOverloads();
      overloads = found;
    }
    return found;
  }

  /** The method that takes {@code count} arguments of any type, if it accepts that many. */
  public Optional<Overload> general(int count) {
    for (Overload overload : overloads()) {
      if (overload.accepts(count) && overload.isGeneral()) {
        return Optional.of(overload);
      }
    }
    return Optional.empty();
  }

  /** Whether this is a primitive that the translator knows by identity. */
  public boolean is(Intrinsic intrinsic) {
    return intrinsic.primitive() == this;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Numeric.Group group() {
    return group;
  }

  public Numeric.Operator operator() {
    return operator;
  }

  public Numeric.Result result() {
    return result;
  }

  /** Whether it only calls the operand at {@code index} of {@code count}, and does not keep it. */
  public boolean onlyCalls(int index, int count) {
    return has(Trait.CALLS_ALL)
        || (index == 0 && has(Trait.CALLS_FIRST))
        || (index == count - 1 && has(Trait.CALLS_LAST));
  }

  @Override
  public String toString() {
    return name();
  }
}
