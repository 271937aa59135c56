package com.example;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** An offer. Rules written in Java and in Scheme mix freely. */
@FunctionalInterface
public interface Rule {
  /** The saving on a basket of which {@code due} is still to pay, if the offer applies. */
  Optional<Saving> apply(List<Line> basket, BigDecimal due);
}
