(import (scheme base) (scheme case-lambda) (salto conditions) (spec check))

;; 4.1.5: one value is just that value.
(check (+ 1 (values 2)) 3)
(check (map values '(1 2)) '(1 2))
(check-values ((opaque values)))
(check-values ((opaque values) 1 2 3 4 5 6 7 8) 1 2 3 4 5 6 7 8)

(check (call-with-values (lambda () (values)) list) '())
(check (call-with-values (lambda () 'one) list) '(one))
(check (call-with-values (lambda () (values 1 2 3)) (lambda (a . b) (list b a))) '((2 3) 1))
(check (call-with-values values (lambda () 'none)) 'none)
(check (call-with-values + -) 0)
(check ((opaque call-with-values) (lambda () (truncate/ 17 5)) cons) '(3 . 2))
(check (call-with-values (lambda () (values 1 2)) (case-lambda ((a) 'one) ((a b) 'two))) 'two)
(check-values (call-with-values (lambda () (values 1 2)) (lambda (a b) (values b a))) 2 1)

;; Both operands are evaluated before the producer is called.
(check (notes-of (call-with-values (note! 1 (lambda () (note! 3))) (note! 2 note!))) '(1 2 3 3))
(check (notes-of (call-with-values (lambda () (note! 2)) (note! 1 list))) '(1 2))

;; Values wait unharmed while other values are produced.
(check-values (dynamic-wind values (lambda () (values 1 2)) (lambda () (values 3 4))) 1 2)

(define setting (make-parameter 'outside))
(check (parameterize ((setting 'inside))
         (call-with-values (lambda () (parameterize ((setting 'producer)) (values (setting))))
           (lambda (produced) (list produced (setting)))))
       '(producer inside))

(check-raises assertion-violation? (call-with-values (lambda () (values 1 2)) (lambda (a) a)))
(check-raises assertion-violation? (call-with-values (lambda () 1) (lambda () 0)))
(check-raises assertion-violation? (call-with-values (opaque values) (lambda (a . b) a)))
(check-raises assertion-violation? (call-with-values (lambda (a) a) list))
(check-raises assertion-violation? (call-with-values 1 list))
(check-raises assertion-violation? (call-with-values values 1))

(done)
