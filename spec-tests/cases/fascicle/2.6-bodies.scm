(import (scheme base) (scheme case-lambda) (r7rs-drafts procedural-fascicle)
        (salto conditions) (spec check))

;; Definitions and expressions mix, and run from left to right.
(check (notes-of (let ()
                   (note! 1)
                   (define a (note! 2))
                   (define b (note! 3))
                   (note! 4)
                   (note! 5)
                   (define-values (c d) (values (note! 6) a))
                   (note! (list a b c d))))
       '(1 2 3 4 5 6 (2 3 6 2)))

;; The definitions of one group see each other, and those of earlier groups.
(check (let ()
         (define limit 5)
         (set! limit 7)
         (define (up n) (if (= n limit) 'up (down (+ n 1))))
         (define (down n) (if (= n limit) 'down (up (+ n 1))))
         (up 0))
       'down)
(check (let ()
         (define (get) later)
         (define later (opaque 'same-group))
         (get))
       'same-group)
(check-raises assertion-violation?
              (let () (define a (list b)) (define b (opaque 1)) a))
(check-raises assertion-violation?
              (let () (define (get) b) (define a (get)) (define b 1) a))

;; An expression may guard the definitions that follow it.
(define (safe-head items)
  (unless (pair? items) (error "not a pair" items))
  (define head (car items))
  head)
(check (safe-head '(1)) 1)
(check-raises error-object? (safe-head '()) "not a pair")

;; Splicing forms make no region and no group.
(check (let ()
         (begin (define (f) (g)) (begin))
         (begin (begin (define (g) 'spliced)))
         (f))
       'spliced)
(check (let () (begin (define x 1) (set! x (+ x 1)) x)) 2)

;; Keywords belong to the whole body, and their definitions do not end a group.
(check (let ()
         (define (early) (twice 4))
         (early)
         (define-syntax twice (syntax-rules () ((_ x) (* 2 x))))
         (early))
       8)
(check (let ()
         (define (f) (g))
         (define-syntax unused (syntax-rules () ((_) 0)))
         (define (g) 'one-group)
         (f))
       'one-group)

;; A macro may expand to a definition and an expression.
(define-syntax define-noted
  (syntax-rules () ((_ name value) (begin (define name value) (note! 'name)))))
(check (notes-of (let () (define-noted a 1) (define-noted b (+ a 1)) (note! b))) '(a b 2))

;; A record type is a group of variable definitions.
(check (let ()
         (note! 'first)
         (define (origin) (make-point 0))
         (define-record-type point (make-point x) point? (x point-x))
         (point-x (origin)))
       0)

;; Every form that has a body allows all this.
(define-syntax mixed-body-in
  (syntax-rules ()
    ((_ (form ...)) (form ... (define a 1) (set! a (+ a 1)) (define b (* a 10)) (+ a b)))))
(check (list ((mixed-body-in (lambda ())))
             (mixed-body-in (let ()))
             (mixed-body-in (let name ()))
             (mixed-body-in (let* ()))
             (mixed-body-in (letrec ()))
             (mixed-body-in (letrec* ()))
             (mixed-body-in (let-values ()))
             (mixed-body-in (let*-values ()))
             (mixed-body-in (letrec-values ()))
             (mixed-body-in (letrec*-values ()))
             (mixed-body-in (let-syntax ()))
             (mixed-body-in (letrec-syntax ()))
             (mixed-body-in (parameterize ()))
             (mixed-body-in (guard (e (#f 0))))
             (mixed-body-in (when #t))
             (mixed-body-in (unless #f))
             ((mixed-body-in (rec (self)))))
       (make-list 17 22))
(check ((case-lambda ((n) (set! n (- n)) (define m (* n 2)) m)) 4) -8)

(done)
