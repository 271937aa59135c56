package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.salto.runtime.SchemeException;
import dev.salto.runtime.SchemeString;
import org.junit.jupiter.api.Test;

class PricingTest {
  private static final Object OFFERS = Pricing.weeklyOffers();

  private static Object add(Object basket, String product, long unitPrice, long quantity) {
    return Pricing.addItem(basket, SchemeString.of(product), unitPrice, quantity);
  }

  private static Object basketOf(String product, long unitPrice, long quantity) {
    return add(Pricing.emptyBasket(), product, unitPrice, quantity);
  }

  @Test
  void aSmallBasketCostsItsSubtotal() {
    Object basket = add(basketOf("tea", 350, 2), "honey", 620, 1);

    assertThat(Pricing.subtotal(basket)).isEqualTo(1320L);
    assertThat(Pricing.total(basket, OFFERS)).isEqualTo(1320L);
  }

  @Test
  void aMultiBuyCountsItemsAddedAtDifferentTimes() {
    Object basket = add(basketOf("tea", 350, 2), "tea", 350, 2);

    assertThat(Pricing.total(basket, OFFERS)).isEqualTo(1050L);
  }

  @Test
  void onlyTheBetterPercentageApplies() {
    assertThat(Pricing.total(basketOf("kettle", 4999, 1), OFFERS)).isEqualTo(4749L);
    assertThat(Pricing.total(basketOf("kettle", 5000, 1), OFFERS)).isEqualTo(4500L);
  }

  @Test
  void theReceiptShowsEachSaving() {
    Object basket = add(basketOf("tea", 350, 3), "teapot", 1805, 1);

    assertThat(Pricing.receipt(basket, OFFERS))
        .hasToString(
            """
            3 x tea                10.50
            1 x teapot             18.05
            3 for 2 on tea         -3.50
            5% off                 -1.25
            Total                  23.80
            """);
  }

  @Test
  void aSchemeErrorIsAJavaException() {
    assertThatThrownBy(() -> basketOf("tea", 350, 0))
        .isInstanceOf(SchemeException.class)
        .hasMessageContaining("the quantity must be a positive integer");
  }
}
