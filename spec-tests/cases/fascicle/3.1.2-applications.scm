(import (scheme base) (salto conditions) (spec check))

;; The operator is an expression like any other.
(check ((if (opaque #t) - +) 10 1) 9)
(check ((car (list max min)) 1 2) 2)
(check ((let ((n 5)) (lambda (m) (* n m))) 3) 15)

;; Salto's order is left to right, the operator first.
(define (three a b c) 'three)
(check (notes-of ((note! 'operator list) (note! 1) (note! 2))) '(operator 1 2))
(check (notes-of (three (note! 1) (note! 2) (note! 3))) '(1 2 3))
(check (notes-of ((lambda (a b c) (list c b a)) (note! 1) (note! 2) (note! 3))) '(1 2 3))
(check (notes-of (> (note! 1) (note! 2) (note! 3))) '(1 2 3))
(check (notes-of (list (note! 1) (if (note! 2) (note! 3) 0) (let ((x (note! 4))) (note! 5) x)))
       '(1 2 3 4 5))
(check (notes-of (vector (note! 1) (do ((i 2 (+ i 1))) ((= i 4) i) (note! i)) (note! 4)))
       '(1 2 3 4))
(check (notes-of (apply (note! 1 list) (note! 2) (note! 3 '()))) '(1 2 3))

;; An operand is evaluated before a later one changes what it read.
(define counter 0)
(define (next!) (set! counter (+ counter 1)) counter)
(check (list counter (next!) counter (next!) counter) '(0 1 1 2 2))
(check (let ((x 1)) (+ x (begin (set! x 10) x) x)) 21)
(check (let ((f +)) (f 3 (begin (set! f *) 4))) 7)
(check (let ((p (list 1))) (cons (car p) (begin (set-car! p 2) (car p)))) '(1 . 2))
(check (let loop ((a 1) (b 2) (n 3)) (if (= n 0) (list a b) (loop b a (- n 1)))) '(2 1))

;; An operand's error comes after the effects on its left and before those on its right.
(define-syntax notes-until-error
  (syntax-rules ()
    ((_ expression) (notes-of (guard (e ((assertion-violation? e) (note! 'error))) expression)))))
(check (notes-until-error (list (note! 1) (car (opaque 0)) (note! 2))) '(1 error))
(check (notes-until-error (let ((x (car (opaque 0)))) (note! 1) x)) '(error))
(check (notes-until-error (+ (opaque 'a) 1 (note! 2))) '(2 error))

;; A call of a non-procedure, or with the wrong count, fails once the operands have run.
(check (notes-until-error ((opaque 5) (note! 1))) '(1 error))
(check (notes-until-error (three (note! 1))) '(1 error))
(check (notes-until-error (car (note! 1) (note! 2))) '(1 2 error))
(check-raises assertion-violation? ("text"))
(check-raises assertion-violation? ('car '(1)))
(check-raises assertion-violation? (list ((opaque #f) 1 2 3 4 5 6 7)))
(check-raises assertion-violation? (let ((n 1)) (n)))
(check-raises assertion-violation? ((opaque cons) 1))

;; A domain error is signalled even if nobody wants the result.
(check-raises assertion-violation? (begin (car (opaque '())) 'unused))
(check-raises assertion-violation? (let ((unused (+ 1 (opaque "2")))) 'unused))
(check-raises assertion-violation? (begin (vector-ref (vector 1) 1) 'unused))
(check-raises assertion-violation? (begin (quotient 1 0) 'unused))

(done)
