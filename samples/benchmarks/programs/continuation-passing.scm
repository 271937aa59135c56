;;; Continuation-passing style: every call is a tail call, most to an unknown procedure.
(import (scheme base))

;; The number of ways to pay the amount with these coins.
(define (ways amount coins return)
  (cond ((zero? amount) (return 1))
        ((or (negative? amount) (null? coins)) (return 0))
        (else
         (ways (- amount (car coins)) coins
               (lambda (with)
                 (ways amount (cdr coins)
                       (lambda (without)
                         (return (+ with without)))))))))

(define (run size)
  (ways size '(100 50 20 10 5 2 1) (lambda (count) count)))
