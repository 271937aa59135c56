package com.example;

import static com.example.Calculator.calculate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.salto.runtime.SchemeException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  @ParameterizedTest
  @CsvSource({
    "1 + 2 * 3, 7",
    "(1 + 2) * 3, 9",
    "10 - 4 - 3, 3",
    "2 ^ 3 ^ 2, 512",
    "-2 ^ 2, -4",
    "(0.1 + 0.2) * 10, 3",
    "let r = 7 in r^2 * 22/7, 154",
    "let x = 1 in (let x = x + 1 in x * 10) + x, 21"
  })
  void wholeResultsAreLongs(String formula, long expected) {
    assertThat(calculate(formula)).isEqualTo(expected);
  }

  @Test
  void resultsAreExactAtAnySize() {
    assertThat(calculate("2 ^ 100")).isEqualTo(BigInteger.TWO.pow(100));
    assertThat(calculate("1/3 + 1/4")).hasToString("7/12");
  }

  @Test
  void nestingIsNotLimitedByTheJavaStack() {
    int depth = 100_000;

    assertThat(calculate("(1 + ".repeat(depth) + "0" + ")".repeat(depth))).isEqualTo((long) depth);
  }

  @ParameterizedTest
  @CsvSource({
    "1 +, ends too soon",
    "1 2, expected an operator",
    "(1, expected",
    "* 2, expected a number or a name",
    "1.2.3, not a number",
    "let 1, expected a name",
    "tax * 2, unknown name",
    "1 / (2 - 2), cannot divide by zero"
  })
  void badFormulasAreExplained(String formula, String explanation) {
    assertThatThrownBy(() -> calculate(formula))
        .isInstanceOf(SchemeException.class)
        .hasMessageContaining(explanation);
  }
}
