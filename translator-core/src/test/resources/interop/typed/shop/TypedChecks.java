package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.salto.runtime.SchemeException;
import dev.salto.runtime.Symbol;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import shop.Model.Item;
import shop.Model.Speed;
import shop.Model.Tree;

public class TypedChecks {
  private static final Item PEN = new Item("pen", new BigDecimal("1.50"), 4, true, Optional.of(Speed.NEXT_DAY));

  private static void misfit(ThrowingCallable call, String... fragments) {
    assertThatThrownBy(call).isInstanceOf(SchemeException.class).hasMessageContainingAll(fragments);
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessage(message);
  }

  public static void primitivesGoIn() {
    assertThat(Typed.scalars(true, (byte) -1, (short) 2, 3, 0.5f, 'c', 4, BigInteger.TEN)).isEqualTo("(#t -1 2 3 0.5 #\\c 4 10)");
    assertThat(Typed.plus(1, 2)).isEqualTo(3L);
    assertThat(Typed.plus(0.5, 2)).isEqualTo(2.5);
  }

  public static void integersFitOrThrow() {
    assertThat(Typed.asByte(-128)).isEqualTo(Byte.MIN_VALUE);
    assertThat(Typed.asShort(32767)).isEqualTo(Short.MAX_VALUE);
    assertThat(Typed.asInt(Integer.MIN_VALUE)).isEqualTo(Integer.MIN_VALUE);
    assertThat(Typed.asLong(Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
    assertThat(Typed.asBig(7)).isEqualTo(BigInteger.valueOf(7));
    misfit(() -> Typed.asByte(128), "as-byte", "result", "128");
    misfit(() -> Typed.asShort(-32769), "as-short", "fits a short");
    misfit(() -> Typed.asInt(1L << 31), "as-int", "fits an int");
    misfit(() -> Typed.asInt(2.0), "exact integer");
    misfit(() -> Typed.asBig(2.0), "exact integer");
    misfit(() -> Typed.plus(Long.MAX_VALUE, 1), "plus", "result", "9223372036854775808");
  }

  public static void realsRoundButKeepTheirMagnitude() {
    assertThat(Typed.asDouble(new BigDecimal("0.1"))).isEqualTo(0.1);
    assertThat(Typed.asDouble(1L << 60)).isEqualTo(0x1p60);
    assertThat(Typed.asFloat(0.1)).isEqualTo(0.1f);
    assertThat(Typed.asFloat(Double.NEGATIVE_INFINITY)).isEqualTo(Float.NEGATIVE_INFINITY);
    assertThat(Typed.asFloat(0)).isZero();
    misfit(() -> Typed.asDouble((1L << 53) + 1), "fits a double");
    misfit(() -> Typed.asDouble(BigInteger.TEN.pow(400)), "fits a double");
    misfit(() -> Typed.asFloat(1e300), "fits a float");
    misfit(() -> Typed.asFloat(1e-300), "fits a float");
    misfit(() -> Typed.asDouble("1"), "real number");
  }

  public static void decimalsAreExactBothWays() {
    assertThat(Typed.plus(new BigDecimal("0.1"), new BigDecimal("0.2"))).isEqualTo(new BigDecimal("0.3"));
    assertThat(Typed.asDecimal(100)).isEqualTo(new BigDecimal("100"));
    assertThat(Typed.asMoney(new BigDecimal("2.5"))).isEqualTo(new BigDecimal("2.50"));
    assertThat(Typed.limit()).isEqualTo(new BigDecimal("2.5"));
    misfit(() -> Typed.asMoney(new BigDecimal("2.505")), "as-money", "at most 2 fraction digits");
    misfit(() -> Typed.asDecimal(0.5), "exact number");
    misfit(() -> Typed.asDecimal(dev.salto.runtime.Ratio.of(BigInteger.ONE, BigInteger.valueOf(3))), "finite decimal", "1/3");
  }

  public static void textAndTruthAreNotCoerced() {
    assertThat(Typed.asString("\uD83D\uDE00")).isEqualTo("\uD83D\uDE00");
    assertThat(Typed.asSymbol("a b")).isEqualTo("a b");
    assertThat(Typed.asChar('x')).isEqualTo('x');
    assertThat(Typed.asBoolean(false)).isFalse();
    misfit(() -> Typed.asBoolean(0), "a boolean");
    misfit(() -> Typed.asString(Symbol.of("s")), "a string");
    misfit(() -> Typed.asChar(dev.salto.runtime.Char.of(0x1F600)), "fits a char");
    refused(() -> Typed.asSymbol(null), "as-symbol: x must not be null");
  }

  public static void collectionsConvertTheirElements() {
    assertThat(Typed.asList(List.of(List.of(1), new long[] {2, 3}))).isEqualTo(List.of(List.of(1), List.of(2, 3)));
    assertThat(Typed.asSet(List.of("b", "a", "b"))).containsExactly("b", "a");
    assertThat(Arrays.asList(Typed.asArray(new int[][] {{1}, {}}))).isEqualTo(List.of(List.of(1L), List.of()));
    assertThat(Typed.show(Map.of("k", Arrays.asList(Speed.NEXT_DAY, null)))).isEqualTo("((k next-day #f))");
    Object shadowed = List.of(Map.entry("k", List.of(Symbol.of("standard"))), Map.entry("k", List.of()));
    assertThat(Typed.asMap(shadowed)).isEqualTo(Map.of("k", List.of(Speed.STANDARD)));
    misfit(() -> Typed.asList(List.of(List.of("x"))), "as-list", "result[][]", "\"x\"");
    misfit(() -> Typed.asList(Map.entry(1, 2)), "a list");
    misfit(() -> Typed.asMap(List.of(1)), "association list");
    refused(() -> Typed.show(Arrays.asList("a", null)), "show: x[] must not be null");
  }

  @SuppressWarnings("unchecked")
  public static void aPollutedListIsRefused() {
    List<String> polluted = (List<String>) (List<?>) List.of(1);
    refused(() -> Typed.show(polluted), "show: x[] must be of type java.lang.String, not java.lang.Integer");
  }

  public static void absenceIsFalse() {
    assertThat(Typed.asOptional(Optional.of(PEN))).contains(PEN);
    assertThat(Typed.asOptional(Optional.empty())).isEmpty();
    assertThat(Typed.asNullable(null)).isNull();
    assertThat(Typed.asNullable(3)).isEqualTo(3);
    refused(() -> Typed.asOptional(null), "as-optional: x must not be null");
  }

  public static void enumsAreSymbols() {
    assertThat(Typed.asSpeed(Symbol.of("next-day"))).isSameAs(Speed.NEXT_DAY);
    misfit(() -> Typed.asSpeed(Symbol.of("slow")), "as-speed", "standard, next-day", "slow");
  }

  public static void recordsConvertFieldByField() {
    assertThat(Typed.asItem(PEN)).isEqualTo(PEN);
    assertThat(Typed.show(PEN)).contains("\"pen\"", "3/2", "next-day");
    Tree tree = new Tree("root", List.of(new Tree("leaf", List.of())));
    assertThat(Typed.asTree(tree)).isEqualTo(tree);
    assertThat(Typed.asTagged(new Model.Tagged<>("t", 3))).isEqualTo(new Model.Tagged<>("t", new BigDecimal(3)));
    refused(() -> Typed.asItem(new Item(null, BigDecimal.ONE, 1, true, Optional.empty())), "as-item: x.name must not be null");
    misfit(() -> Typed.asItem("pen"), "as-item", "a record of type item");
    misfit(() -> Typed.asItem(Typed.makeItem(1.5, "pen", 1, false, true)), "as-item", "result.count");
  }

  public static void otherClassesKeepTheirIdentity() {
    LocalDate date = LocalDate.of(2020, 1, 1);
    Model.Unpaired record = new Model.Unpaired(1);
    byte[] bytes = {1};
    List<String> list = new ArrayList<>();
    assertThat(Typed.asDate(date)).isSameAs(date);
    assertThat(Typed.asObject(record)).isSameAs(record);
    assertThat(Typed.asBytes(bytes)).isSameAs(bytes);
    assertThat(Typed.asStrings(list)).isSameAs(list);
    misfit(() -> Typed.asDate("2020-01-01"), "java.time.LocalDate");
  }

  public static void functionsAndProceduresConvert() throws Exception {
    assertThat(Typed.applyRule((item, speed) -> item.unitPrice().add(new BigDecimal(speed.ordinal())), PEN)).isEqualTo(new BigDecimal("5"));
    assertThat(Typed.bulkRule(1).apply(PEN, Speed.STANDARD)).isEqualTo(new BigDecimal("5"));
    assertThat(List.of("ccc", "a", "bb").stream().sorted(Typed.sortedBy(String::length))).containsExactly("a", "bb", "ccc");
    Function<String, Integer> length = String::length;
    assertThat(Typed.asFunction(length)).isSameAs(length);
    refused(() -> Typed.bulkRule(1).apply(null, Speed.STANDARD), "bulk-rule: result's argument must not be null");
    refused(() -> Typed.applyRule((item, speed) -> null, PEN), "apply-rule: rule's result must not be null");
  }

  public static void aritiesVarargsAndVoid() {
    assertThat(List.of(Typed.area(3), Typed.area(3, 4))).containsExactly(9, 12);
    assertThat(List.of(Typed.total(1), Typed.total(1, 2, 3))).containsExactly(1L, 6L);
    Typed.reset();
    misfit(Typed::twoValues, "two-values", "2 values");
  }

  public static void aLibraryImplementsInterfaces() {
    try (Stock stock = new Stock()) {
      Model.Store<String> store = stock;
      assertThat(store.size()).isEqualTo(3);
      assertThat(List.of(store.describe("pencil"), store.describe("pencil", 3))).containsExactly("pencil", "pen");
      assertThat(store.price(List.of(PEN, PEN))).isEqualTo(new BigDecimal("2"));
      assertThat(store.first(List.of("x"))).isEqualTo("x");
      assertThat(store.join("a", "b")).isEqualTo("ab");
      assertThat(List.of(store.greeting(), store.farewell(), stock.get())).containsExactly("from Scheme", "default", "supplied");
      assertThat(Stock.helper(1)).isEqualTo(1L);
    }
  }
}
