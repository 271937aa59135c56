;;; At a program's top level, a second definition assigns.
(import (scheme base) (salto conditions) (spec check))

(define (greeting) 'hello)
(define (greet) (greeting))
(define original greeting)
(check (greet) 'hello)
(define (greeting) 'goodbye)
;        ^ warning: greeting
(check (greet) 'goodbye)
(check (original) 'hello)

(define size 1)
(define size (+ size 1))
;       ^ warning: size
(check size 2)

(define-values (size weight) (values 'large 'heavy))
;               ^ warning: size
(check (list size weight) '(large heavy))

;; A top-level variable has no value until its definition has run.
(define (peek) pending)
(check-raises assertion-violation? (peek) "pending")
(define pending (opaque 'ready))
(check (peek) 'ready)

(done)
