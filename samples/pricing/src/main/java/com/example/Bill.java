package com.example;

import java.math.BigDecimal;
import java.util.List;

/** The savings made on a basket, and what is left to pay. */
public record Bill(List<Saving> savings, BigDecimal due) {}
