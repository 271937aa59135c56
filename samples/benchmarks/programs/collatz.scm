;;; Integer loops: the total length of the Collatz sequences that start below a bound.
(import (scheme base))

(define (sequence-length start)
  (let loop ((n start) (steps 0))
    (cond ((= n 1) steps)
          ((even? n) (loop (quotient n 2) (+ steps 1)))
          (else (loop (+ (* 3 n) 1) (+ steps 1))))))

(define (run size)
  (do ((start 1 (+ start 1))
       (total 0 (+ total (sequence-length start))))
      ((>= start size) total)))
