;;; Recursion ten million calls deep needs no JVM flags.
;;! translated-only: the evaluator takes several times the memory
(import (scheme base) (spec check))

(define (count-down n)
  (if (zero? n) 0 (+ 1 (count-down (- n 1)))))

(check (count-down (opaque 10000000)) 10000000)
(done)
