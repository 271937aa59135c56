(import (scheme base) (scheme case-lambda) (salto conditions) (spec check))

(define span
  (case-lambda
    ((end) (span 0 end))
    ((start end) (span start end 1))
    ((start end step) (if (< start end) (cons start (span (+ start step) end step)) '()))))
(check (list (span 3) (span 2 4) (span 1 8 3)) '((0 1 2) (2 3) (1 4 7)))
(check (map (lambda (arguments) (apply span arguments)) '((1) (5 6) (0 4 2))) '((0) (5) (0 2)))
(check-raises assertion-violation? (span))
(check-raises assertion-violation? ((opaque span) 1 2 3 4))

;; The leftmost match wins, even over an exact one.
(define shadowed
  (case-lambda
    ((a b . more) (cons 'two-or-more more))
    ((a b c) 'unreachable)
    ((a) 'first-one)
    ((a) 'second-one)
    (any 'any)))
(check (list (shadowed) (shadowed 1) (shadowed 1 2) (shadowed 1 2 3))
       '(any first-one (two-or-more) (two-or-more 3)))
(check (let ((f (opaque shadowed))) (list (f) (f 1) (f 1 2) (f 1 2 3) (f 1 2 3 4 5 6 7)))
       '(any first-one (two-or-more) (two-or-more 3) (two-or-more 3 4 5 6 7)))

(define wide
  (case-lambda
    ((a b c d e f g) g)
    ((a b c d e f g h . more) (cons h more))))
(check ((opaque wide) 1 2 3 4 5 6 7) 7)
(check ((opaque wide) 1 2 3 4 5 6 7 8 9) '(8 9))
(check-raises assertion-violation? ((opaque wide) 1 2 3 4 5 6))

;; With no clauses, it is a procedure that matches nothing.
(check (procedure? (case-lambda)) #t)
(check-raises assertion-violation? ((case-lambda)))

;; The clauses share an environment, and not their formals.
(define (make-cell content)
  (case-lambda
    (() content)
    ((new) (set! content new))
    ((content unused) content)))
(check (let ((cell (make-cell 1)) (other (make-cell 1)))
         (cell 2)
         (list (cell) (other) (cell 3 4)))
       '(2 1 3))
(check ((case-lambda ((a) 'one) ((a b) (list b a))) 1 2) '(2 1))

(done)
