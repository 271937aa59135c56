(import (scheme base) (salto conditions) (spec check))

(define-values (whole part) (truncate/ 23 5))
(define-values (single) 'one)
(define-values () (values))
(define-values (head . tail) (values 1 2 3))
(define-values everything (values 'a 'b))
(define-values nothing (values))
(check (list whole part single head tail everything nothing) '(4 3 one 1 (2 3) (a b) ()))

(set! part 'assigned)
(check (list whole part) '(4 assigned))

(check (let ()
         (define-values (a b . c) ((opaque values) 1 2))
         (define-values all (values a b c))
         (define-values () (values))
         all)
       '(1 2 ()))

;; The expression is in the region of the variables.
(check (let ()
         (define-values (tick tock)
           (values (lambda (n) (if (= n 0) 'tick (tock (- n 1))))
                   (lambda (n) (if (= n 0) 'tock (tick (- n 1))))))
         (tick 5))
       'tock)

(check-raises assertion-violation? (let () (define-values (a b) 1) a))
(check-raises assertion-violation? (let () (define-values (a) (values 1 2)) a))
(check-raises assertion-violation? (let () (define-values () (opaque 1)) 'unused))
(check-raises assertion-violation? (let () (define-values (a b . c) ((opaque values) 1)) a))
(check-raises assertion-violation? (let () (define-values (a b) (values 1 a)) b))

(done)
