package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.salto.runtime.SchemeException;
import dev.salto.runtime.SchemeFunction;
import dev.salto.runtime.Symbol;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.Supplier;

public class PlainChecks {
  interface Greeter {
    String greet(String name, int times);
  }

  public static void everyKindOfNumberIsAccepted() {
    assertThat(Plain.add(1, (short) 2)).isEqualTo(3L);
    assertThat(Plain.add((byte) 1, 0.5f)).isEqualTo(1.5);
    assertThat(Plain.identity(BigInteger.TEN)).isEqualTo(10L);
    assertThat(Plain.add(Long.MAX_VALUE, 1)).isEqualTo(BigInteger.ONE.shiftLeft(63));
    assertThat(Plain.show(List.of(new BigDecimal("1.25"), new BigDecimal("2E+3")))).isEqualTo("(5/4 2000)");
  }

  @SuppressWarnings({"deprecation", "removal"})
  public static void aFreshFalseIsFalse() {
    assertThat(Plain.truthy(new Boolean(false))).isEqualTo("no");
  }

  public static void containersConvertAtEveryDepth() {
    Object nested = List.of("a", 'b', Set.of(true), Map.of("k", 1), new int[] {1, 2}, new String[] {"s"}, new byte[] {7});
    assertThat(Plain.show(nested)).isEqualTo("(\"a\" #\\b (#t) ((\"k\" . 1)) #(1 2) #(\"s\") #u8(7))");
  }

  public static void resultsArePlainValues() {
    List<?> sample = (List<?>) Plain.sample();
    assertThat(sample.subList(0, 6)).isEqualTo(List.of(1L, BigInteger.ONE.shiftLeft(70), 1.5, true, "text", 'a'));
    assertThat(sample.get(6)).isSameAs(Symbol.of("name")).hasToString("name");
    assertThat(sample.get(7)).hasToString("1/3");
    assertThat(sample.get(8)).isEqualTo(List.of(1L, "b"));
    assertThat(sample.get(9)).isEqualTo(Map.entry(Symbol.of("k"), 2L));
    assertThat(sample.get(10)).isEqualTo(List.of());
    assertThat(sample.get(11)).isNull();
    assertThat(Plain.nothing()).isNull();
    assertThat(Plain.split(42)).isEqualTo(List.of(4L, 2L));
  }

  public static void aResultPassedBackIsTheSameObject() {
    Object cell = Plain.makeCell();
    Plain.cellSet(cell, 5);
    assertThat(Plain.cellRef(cell)).isEqualTo(5L);
    Object adder = Plain.adder(1);
    assertThat(Plain.isSame(adder, Plain.identity(adder))).isEqualTo(true);
  }

  public static void otherObjectsPassThrough() {
    LocalDate date = LocalDate.of(2020, 2, 29);
    Supplier<String> lambda = () -> "";
    assertThat(Plain.identity(date)).isSameAs(date);
    assertThat(Plain.identity(lambda)).isSameAs(lambda);
    assertThat(Plain.kinds(date, lambda, Comparator.naturalOrder(), Thread.State.NEW)).isEqualTo(List.of(false, true, true, false));
  }

  public static void deepAndCyclicDataDoNoHarm() {
    List<Object> deep = List.of();
    for (int i = 0; i < 100_000; i++) {
      deep = List.of(deep);
    }
    assertThat(Plain.nesting(deep)).isEqualTo(100_000L);
    assertThat(Plain.nesting(Plain.nest(100_000))).isEqualTo(100_000L);
    List<Object> cyclic = new ArrayList<>();
    cyclic.add(cyclic);
    assertThat(Plain.show(cyclic)).isEqualTo("#0=(#0#)");
    assertThat(Plain.show(Plain.makeRing())).isEqualTo("#0=(1 2 . #0#)");
  }

  public static void clausesAreOverloadsAndRestIsVarargs() {
    assertThat(List.of(Plain.area(3), Plain.area(3, 4))).isEqualTo(List.of(9L, 12L));
    assertThat(List.of(Plain.area(), Plain.area(1, 2, 3))).hasToString("[none, many]");
    assertThat(List.of(Plain.total(1), Plain.total(1, 2, 3, 4, 5, 6, 7, 8))).isEqualTo(List.of(1L, 36L));
  }

  public static void aCalledParameterTakesABareLambda() {
    assertThat(Plain.twice(x -> (Long) x * 3, 2)).isEqualTo(18L);
    assertThat(Plain.foldUp((text, item) -> text + "," + item, "", List.of(1, 2))).isEqualTo(",1,2");
    assertThat(Plain.mapOver(String::valueOf, List.of(1, 2))).isEqualTo(List.of("1", "2"));
  }

  public static void aLambdaOfAnyInterfaceIsAProcedure() {
    assertThat(Plain.callWith((IntBinaryOperator) Math::max, 3, 4)).isEqualTo(4L);
    assertThat(Plain.callWith((LongPredicate) n -> n > 0, 3)).isEqualTo(true);
    assertThat(Plain.callWith((Runnable) () -> {})).isNull();
    assertThat(Plain.callWith((Greeter) String::repeat, "ho", 2)).isEqualTo("hoho");
    assertThatThrownBy(() -> Plain.callWith((IntBinaryOperator) Math::max, 1)).hasMessageContaining("expects 2 arguments");
    assertThatThrownBy(() -> Plain.callWith((IntBinaryOperator) Math::max, 1, 1L << 40)).hasMessageContaining("fits an int");
  }

  public static void aProcedureIsAFunction() {
    SchemeFunction<?> adder = (SchemeFunction<?>) Plain.adder(10);
    assertThat(List.of(adder.get(), adder.apply(1), adder.apply(1, 2), adder.call(1, 2, 3))).isEqualTo(List.of(10L, 11L, 13L, 16L));
    Function<Object, String> shown = adder.andThen(String::valueOf);
    assertThat(shown.apply(5)).isEqualTo("15");
  }

  public static void tailCallsAndDeepRecursionFinish() {
    assertThat(Plain.countDown(100_000)).isEqualTo("done");
    assertThat(Plain.depth(200_000)).isEqualTo(200_000L);
  }

  public static void variablesAreReachable() {
    assertThat(Plain.rate()).isEqualTo(0.25);
    Plain.bump();
    assertThat(Plain.counter()).isEqualTo(1L);
    assertThat(List.of(Plain.nextId(), Plain.nextId())).isEqualTo(List.of(1L, 2L));
    assertThat(Plain.double_(21)).isEqualTo(42L);
    assertThat(Plain.double_()).isInstanceOf(Function.class);
  }

  public static void recordTypesAreReachable() {
    Object point = Plain.makePoint(1, 2);
    Plain.setPointX(point, "moved");
    assertThat(List.of(Plain.isPoint(point), Plain.isPoint(1), Plain.pointX(point))).isEqualTo(List.of(true, false, "moved"));
    assertThat(Plain.point().toString()).contains("point");
    assertThat(point.toString()).contains("point", "moved");
  }

  public static void nullNamesTheProcedureAndParameter() {
    assertThatIllegalArgumentException().isThrownBy(() -> Plain.add(1, null)).withMessage("add: b must not be null");
    assertThatIllegalArgumentException().isThrownBy(() -> Plain.show(Arrays.asList(1, null))).withMessage("show: x[] must not be null");
    assertThatIllegalArgumentException().isThrownBy(() -> Plain.total(1, (Object[]) null)).withMessage("total: others must not be null");
    assertThatIllegalArgumentException().isThrownBy(() -> Plain.show(new BigDecimal("1E999999999"))).withMessageStartingWith("show: x must have an exponent");
  }

  public static void anUncaughtErrorCarriesItsParts() {
    SchemeException error = catchThrowableOfType(SchemeException.class, () -> Plain.fail("pen"));
    assertThat(error).hasMessageContainingAll("no such item:", "pen", "7");
    assertThat(error.message()).isEqualTo("no such item:");
    assertThat(error.irritants()).isEqualTo(List.of("pen", 7L));
    SchemeException raised = catchThrowableOfType(SchemeException.class, () -> Plain.raiseIt(List.of("code", 4)));
    assertThat(raised.payload()).isEqualTo(List.of("code", 4L));
  }

  public static void aLambdasExceptionIsCaughtOrKeepsItsIdentity() {
    IOException thrown = new IOException("disk full");
    Callable<Object> failing = () -> { throw thrown; };
    assertThat(Plain.rescue(failing)).isEqualTo("disk full");
    assertThatThrownBy(() -> Plain.callWith(failing)).isSameAs(thrown);
  }
}
