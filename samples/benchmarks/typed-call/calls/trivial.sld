;;; Procedures that do so little that the call is all there is to measure.
(define-library (calls trivial)
  (export add-fee scale)
  (import (scheme base) (salto java))
  (begin
    (java-signature (add-fee long long) long)
    (define (add-fee price fee)
      (+ price fee))

    (java-signature (scale double double) double)
    (define (scale amount rate)
      (* amount rate))))
