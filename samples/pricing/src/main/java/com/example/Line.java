package com.example;

import java.math.BigDecimal;

/** So many of one product. */
public record Line(String product, BigDecimal unitPrice, int quantity) {}
