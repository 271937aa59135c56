;;; A calculator with exact arithmetic, for formulas such as "let r = 3 in r^2 * 22/7".
(define-library (com example calculator)
  (export calculate)
  (import (scheme base)
          (com example calculator lexer)
          (com example calculator parser)
          (com example calculator evaluator))
  (begin
    ;; The value of the formula in a string. Raises an error that says what is wrong with a bad one.
    (define (calculate text)
      (evaluate (parse (tokenize text)) '()))))
