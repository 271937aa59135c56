package dev.salto.translator.middle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitGuardsTest {
  private static String program(String clauses) {
    return "(define-record-type fault (make-fault) fault?) (guard (e " + clauses + ") (read-u8))";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | (else 1)
          1 | ((string? e) 1) ((read-u8) => display) (#t 2)
          1 | ((string? e) 1)
          1 | ((and (display e) (string? e)) 1)
          2 | ((string? e) 1) ((fault? e) 2) ((read-u8) 3)
          """)
  void aGuardBecomesATryCatch(int stringTests, String clauses) {
    String code = Modules.after("split-guards", program(clauses));
    assertThat(code).contains("%try-catch").doesNotContain("%guard");
    assertThat(code.split(Pattern.quote("string?"), -1)).hasSize(stringTests + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((read-u8) 1) ((string? e) 2)",
        "((car e) 1) ((string? e) 2)",
        "((assq 'code e) => cdr)",
        "((begin (set! e 1) (read-u8)) e)"
      })
  void testsThatCannotBeRepeatedStayWithTheirClauses(String clauses) {
    Modules.assertUntouched("split-guards", program(clauses));
  }
}
