;;; Bignums: pi in fixed point, by Machin's formula.
(import (scheme base))

(define (arctangent-of-inverse x one)
  (let loop ((power (quotient one x)) (divisor 1) (sign 1) (sum 0))
    (if (zero? power)
        sum
        (loop (quotient power (* x x))
              (+ divisor 2)
              (- sign)
              (+ sum (* sign (quotient power divisor)))))))

(define (run size)
  (let* ((one (expt 10 (+ size 10)))
         (pi (- (* 16 (arctangent-of-inverse 5 one))
                (* 4 (arctangent-of-inverse 239 one)))))
    (modulo (quotient pi (expt 10 10)) (expt 10 12))))
