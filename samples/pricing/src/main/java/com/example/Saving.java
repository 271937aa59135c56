package com.example;

import java.math.BigDecimal;

/** What a rule takes off, and the words for it on the receipt. */
public record Saving(String label, BigDecimal amount) {}
