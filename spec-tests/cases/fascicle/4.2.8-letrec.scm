(import (scheme base) (r7rs-drafts procedural-fascicle) (salto conditions) (spec check))

(define (call thunk) (thunk))

(check (letrec () 'empty) 'empty)
(check (letrec ((red (lambda (n) (if (= n 0) 'red (green (- n 1)))))
                (green (lambda (n) (if (= n 0) 'green (amber (- n 1)))))
                (amber (lambda (n) (if (= n 0) 'amber (red (- n 1))))))
         (map red '(0 1 2 100)))
       '(red green amber green))
(check (letrec ((table (list (lambda () size))) (size (opaque 3))) ((car table))) 3)
(check (letrec ((me (opaque (lambda () me)))) (eq? me (me))) #t)
(check (letrec ((f (lambda () 1)) (g (lambda () (f)))) (set! f (lambda () 2)) (g)) 2)
(check (letrec ((x 1)) (define x 2) x) 2)

;; No init may use the value of any of the variables, even an earlier one.
(check-raises assertion-violation? (letrec ((a a)) a))
(check-raises assertion-violation? (letrec ((a b) (b 1)) a))
(check-raises assertion-violation? (letrec ((a 1) (b (+ a 1))) b))
(check-raises assertion-violation? (letrec ((f (lambda () 1)) (b (f))) b))
(check-raises assertion-violation? (letrec ((a (call (lambda () b))) (b 1)) 'unused))
(check-raises assertion-violation? (letrec ((a (begin b 1)) (b 1)) a))
(check-raises assertion-violation? (letrec ((a (begin (set! b 2) 1)) (b 1)) b))
(check-raises assertion-violation? (letrec ((a 1) (b (begin (set! a 2) 1))) a))
(check (letrec ((a (if (opaque #f) b 'untouched)) (b 1)) a) 'untouched)

;; 4.2.9: letrec* may use the earlier ones.
(check (letrec* ((a 1) (f (lambda () (+ a c))) (b (+ a 1)) (c (* b 10)) (d (f))) d) 21)
(check (notes-of (letrec* ((a (note! 1)) (f (lambda () c)) (b (note! 2)) (c (note! 3))) (f)))
       '(1 2 3))
(check (letrec* ((a 1) (b (begin (set! a 5) a))) (list a b)) '(5 5))
(check-raises assertion-violation? (letrec* ((a (list a))) a))
(check-raises assertion-violation? (letrec* ((a (f)) (f (lambda () 1))) a))
(check-raises assertion-violation? (letrec* ((f (lambda () (g))) (a (f)) (g (lambda () 1))) a))
(check-raises assertion-violation? (letrec* ((f (lambda () b)) (a ((opaque f))) (b 1)) a))
(check-raises assertion-violation? (letrec* ((a (begin (set! b 0) 1)) (b 1)) b))

;; 4.2.10: letrec-values.
(check (letrec-values () 'empty) 'empty)
(check (letrec-values (((get . more) (values (lambda () (list more all)) 1 2))
                       (() (values))
                       (all (values 3 4)))
         (get))
       '((1 2) (3 4)))
(check-raises assertion-violation? (letrec-values (((a b) (values 1 2)) ((c) a)) c))
(check-raises assertion-violation? (letrec-values (((a b) (values 1 (set! a 2)))) a))
(check-raises assertion-violation? (letrec-values (((a b) 1)) a))

;; 4.2.11: letrec*-values.
(check (letrec*-values (((a b) (values 1 (lambda () c)))
                        (c (values a (+ a 1)))
                        ((d . e) (b)))
         (list d e))
       '((1 2) ()))
(check-raises assertion-violation? (letrec*-values (((a b) (values 1 a))) b))
(check-raises assertion-violation? (letrec*-values (((a) c) (c (values))) a))
(check-raises assertion-violation? (letrec*-values (((a . b) (values))) a))

;; Each evaluation checks afresh.
(define (maybe-early early?)
  (letrec* ((a (and early? b)) (b (opaque 'ready))) b))
(check (maybe-early #f) 'ready)
(check-raises assertion-violation? (maybe-early #t))

(done)
