package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class PricingTest {
  private static final int THREADS = 16;

  private static Line line(String product, String unitPrice, int quantity) {
    return new Line(product, new BigDecimal(unitPrice), quantity);
  }

  private static BigDecimal due(Line... basket) {
    return Pricing.bill(List.of(basket), Pricing.weeklyOffers()).due();
  }

  @Test
  void aSmallBasketCostsItsSubtotal() {
    Line tea = line("tea", "3.50", 2);
    Line honey = line("honey", "6.20", 1);

    assertThat(Pricing.subtotal(List.of(tea, honey))).isEqualTo("13.20");
    assertThat(due(tea, honey)).isEqualTo("13.20");
  }

  @Test
  void aMultiBuyCountsAllLinesOfItsProduct() {
    assertThat(due(line("tea", "3.50", 2), line("tea", "3.50", 2))).isEqualTo("10.50");
  }

  @Test
  void onlyTheBetterPercentageApplies() {
    assertThat(due(line("kettle", "49.99", 1))).isEqualTo("47.49");
    assertThat(due(line("kettle", "50.00", 1))).isEqualTo("45.00");
  }

  @Test
  void aRuleWrittenInJavaCombinesWithTheOthers() {
    Saving voucher = new Saving("voucher", new BigDecimal("3.00"));
    Rule best = Pricing.bestOf((basket, due) -> Optional.of(voucher), Pricing.percentOff(10));

    assertThat(Pricing.bill(List.of(line("mug", "8", 1)), List.of(best)))
        .isEqualTo(new Bill(List.of(voucher), new BigDecimal("5.00")));
    assertThat(best.apply(List.of(), new BigDecimal("40")))
        .contains(new Saving("10% off", new BigDecimal("4.00")));
  }

  @Test
  void theReceiptShowsEachSaving() {
    List<Line> basket = List.of(line("tea", "3.50", 3), line("teapot", "18.05", 1));

    assertThat(Pricing.receipt(basket, Pricing.weeklyOffers()))
        .isEqualTo(
            """
            3 x tea                10.50
            1 x teapot             18.05
            3 for 2 on tea         -3.50
            5% off                 -1.25
            Total                  23.80
            """);
  }

  @Test
  void badInputIsAnUncheckedException() {
    assertThatThrownBy(() -> due(line("tea", "3.50", 0)))
        .isInstanceOf(RuntimeException.class)
        .hasMessageContainingAll("the quantity must be positive", "tea");
    assertThatThrownBy(() -> due(new Line("tea", null, 1)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("bill: basket[].unitPrice must not be null");
  }

  @Test
  void sixteenThreadsGetTheirOwnAnswers() throws Exception {
    List<Rule> rules = List.of(Pricing.multiBuy("tea", 3, 2), Pricing.percentOff(50));
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Void>> customers = new ArrayList<>();
    for (int thread = 1; thread <= THREADS; thread++) {
      int cents = 10 * thread;
      customers.add(
          () -> {
            start.await();
            buyTea(cents, rules);
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Void> customer : pool.invokeAll(customers)) {
        customer.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void buyTea(int cents, List<Rule> rules) {
    for (int quantity = 1; quantity <= 500; quantity++) {
      Line tea = new Line("tea", BigDecimal.valueOf(cents, 2), quantity);
      long expected = (quantity - quantity / 3) * cents / 2;

      assertThat(Pricing.bill(List.of(tea), rules).due())
          .isEqualTo(BigDecimal.valueOf(expected, 2));
    }
  }
}
