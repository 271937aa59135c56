(import (scheme base) (r7rs-drafts procedural-fascicle))

;; 4.2.1
(define)
;<- error: define
(define a 1 2)
;<- error: define
(define (b))
;<- error: define
(define 3 4)
;       ^ error: identifier
(define (("c") x) 1)
;         ^ error: identifier
(define (d x x) 1)
;            ^ error: duplicate ... x
(define ((e x) y . x) 1)
;                  ^ error: duplicate ... x

;; 4.2.2
(define-values (f f) (values 1 2))
;                 ^ error: duplicate ... f
(define-values (g))
;<- error: define-values

;; 4.2.3
(define-alias h nowhere)
;               ^ error: nowhere
(lambda () (define-alias i later) (define later 1) 2)
;                          ^ error: later
(define-alias j)
;<- error: define-alias
(define-alias k (car))
;               ^ error: identifier

;; 4.2.4 and 4.2.5
(let ((x 1) (x 2)) x)
;            ^ error: duplicate ... x
(let loop ((x 1) (x 2)) x)
;                 ^ error: duplicate ... x
(let ((x)) 1)
;     ^ error: let
(let ((x 1 2)) 1)
;     ^ error: let
(let (x) 1)
;     ^ error: let
(let ((x 1)))
;<- error: let
(let loop ())
;<- error: let
(let* ((1 2)) 3)
;       ^ error: identifier

;; 4.2.6 and 4.2.7
(let-values (((x y) (values 1 2)) (x 3)) y)
;                                  ^ error: duplicate ... x
(let*-values (((x x) (values 1 2))) x)
;                 ^ error: duplicate ... x
(let-values (((x))) 1)
;            ^ error: let-values

;; 4.2.8 to 4.2.11
(letrec ((x 1) (x 2)) x)
;               ^ error: duplicate ... x
(letrec* ((x 1) (x 2)) x)
;                ^ error: duplicate ... x
(letrec-values (((x) 1) ((y . x) 2)) y)
;                             ^ error: duplicate ... x
(letrec*-values (((x) 1) ((x) 2)) x)
;                          ^ error: duplicate ... x
(letrec ())
;<- error: letrec

;; 4.2.12
(rec x)
;<- error: rec
(rec x 1 2)
;<- error: rec
(rec (self x x) 1)
;            ^ error: duplicate ... x
