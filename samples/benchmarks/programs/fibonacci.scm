;;; Calls: doubly recursive, on small integers.
(import (scheme base))

(define (fibonacci n)
  (if (< n 2)
      n
      (+ (fibonacci (- n 1)) (fibonacci (- n 2)))))

(define (run size)
  (fibonacci size))
