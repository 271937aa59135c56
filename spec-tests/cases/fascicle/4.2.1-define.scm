(import (scheme base) (salto conditions) (spec check))

(define base 10)
(define copy base)
(set! base 11)
(check (list base copy) '(11 10))

;; With no expression, the variable can be read and assigned.
(define slot)
(check (length (list slot)) 1)
(set! slot 'filled)
(check slot 'filled)
(check (let () (define local) (define both (list local)) (set! local (length both)) local) 1)

(define (no-arguments) 'none)
(define (rest-only . items) items)
(define (dotted a . items) (cons items a))
(check (list (no-arguments) (rest-only 1) (dotted 1 2)) '(none (1) ((2) . 1)))

;; Curried: the innermost list has the formals of the outermost lambda.
(define ((subtract-from a) b) (- a b))
(define (((nest . first) second) . third) (list first second third))
(define ((delayed)) (note! 'ran))
(check ((subtract-from 10) 3) 7)
(check (((nest 1 2) 3) 4) '((1 2) 3 (4)))
(check (notes-of (delayed)) '())
(check (notes-of ((delayed))) '(ran))
(check-raises assertion-violation? (subtract-from 10 3))
(check (let ()
         (define ((power n) x)
           (define smaller (- n 1))
           (if (= n 0) 1 (* x ((power smaller) x))))
         (map (power 3) '(2 3)))
       '(8 27))

;; A formal may have the procedure's name.
(define (echo echo) echo)
(check (echo 'formal) 'formal)

;; A defined procedure is a variable like any other.
(define (strategy) 'old)
(define (consult) (strategy))
(set! strategy (lambda () 'new))
(check (consult) 'new)
(check (let ()
         (define (countdown n) (if (= n 0) 'old (countdown (- n 1))))
         (define saved countdown)
         (set! countdown (lambda (n) 'new))
         (saved 2))
       'new)

(check-raises assertion-violation? (let () (define x (values)) x))
(check-raises assertion-violation? (let () (define x ((opaque values) 1 2)) x))
(check-raises assertion-violation? (let () (define x (list x)) x))

(done)
