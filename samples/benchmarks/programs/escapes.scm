;;; Escapes: early exits by call/cc, from a loop and from a recursion.
(import (scheme base))

(define (first-multiple divisor items)
  (call/cc
   (lambda (return)
     (for-each (lambda (item)
                 (when (zero? (remainder item divisor))
                   (return item)))
               items)
     0)))

;; The sum of the leaves, unless one of them is the poison.
(define (sum-leaves tree poison)
  (call/cc
   (lambda (give-up)
     (let walk ((tree tree))
       (cond ((pair? tree) (+ (walk (car tree)) (walk (cdr tree))))
             ((null? tree) 0)
             ((= tree poison) (give-up -1))
             (else tree))))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total
                   (first-multiple (+ 2 (modulo round 9)) '(11 13 14 15 16 18 25 27))
                   (sum-leaves '((1 2) (3 (4 5)) ((6) 7)) (modulo round 10)))))
      ((= round size) total)))
