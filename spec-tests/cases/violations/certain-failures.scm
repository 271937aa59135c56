;;; What is sure to fail at run time gets a warning, and still translates.
(import (scheme base) (salto conditions) (spec check))

(define (one x) x)
(define (extra-argument) (one 1 2))
;                        ^ warning: one ... argument
(define (missing-argument) (cons 1))
;                          ^ warning: cons ... argument
(define (not-a-procedure) (5 1))
;                         ^ warning: procedure
(define (two-values) (list (values 1 2)))
;                          ^ warning: 2 values
(define (wrong-type) (car 5))
;                    ^ warning: car

(for-each (lambda (fail) (check-raises assertion-violation? (fail)))
          (list extra-argument missing-argument not-a-procedure two-values wrong-type))

(done)
