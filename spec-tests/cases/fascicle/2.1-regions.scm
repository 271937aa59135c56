(import (scheme base) (spec check))

(define place 'top)

;; A mention refers to the innermost binding whose region holds it.
(check place 'top)
(check (let ((place 'outer)) (list place (let ((place 'inner)) place) place)) '(outer inner outer))
(define (where) place)
(check (let ((place 'caller)) (where)) 'top)
(check (let () (define place 'body) place) 'body)
(check ((lambda (place) (define place 'body) place) 'formal) 'body)
(check (begin (let ((place 1)) (set! place 2)) place) 'top)

;; Keywords and variables share one name space.
(check (let ((when list)) (when #f 1)) '(#f 1))
(check (let-syntax ((place (syntax-rules () ((_) 'macro)))) (place)) 'macro)
(check (let ((quote -)) '5) -5)
(check (let ((begin vector) (let 7)) (begin let let)) #(7 7))
(check (let ((car cdr)) (car '(1 2))) '(2))
(check (let ((+ *) (< >)) (list (+ 3 4) (< 3 4))) '(12 #f))
(check (let () (define (not x) x) (if (not 1) 'shadowed 'primitive)) 'shadowed)

;; Defining an imported name shadows it here, and not in the library or its macros.
(define (memv item items) 'mine)
;        ^ warning: memv
(check (memv 1 '(1)) 'mine)
(check (case (opaque 2.5) ((1.5) 'wrong) (else 'right)) 'right)

;; A program's top level has no groups, so a procedure may refer past an expression.
(define (early) (late))
(check 'between 'between)
(define (late) 'reached)
(check (early) 'reached)

(done)
