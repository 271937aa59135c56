(import (scheme base) (r7rs-drafts procedural-fascicle) (lib aliases) (spec check))

;; One location under several names.
(define balance 1)
(define-alias funds balance)
(define-alias money funds)
(set! money 2)
(check (list balance funds money) '(2 2 2))
(set! balance 3)
(check money 3)
(check ((lambda (x) (define-alias y x) (set! y (+ y 1)) x) 1) 2)

;; Keywords, auxiliary keywords and primitives.
(define-alias fn lambda)
(define-alias def define)
(define-alias otherwise else)
(define-alias head car)
(def (twice x) (* 2 x))
(check ((fn (x) (def y (twice x)) y) 4) 8)
(check (cond (#f 1) (otherwise 2)) 2)
(check (list (head '(1)) (eq? head car)) '(1 #t))

;; The names are the same as literals, until one is shadowed.
(define-syntax balance?
  (syntax-rules (balance) ((_ balance) #t) ((_ other) #f)))
(check (list (balance? balance) (balance? money) (balance? twice)) '(#t #t #f))
(check (let ((funds 0)) (list (balance? funds) (balance? money) funds money)) '(#f #t 0 3))
(check (let ((balance 0)) (list (balance? balance) (balance? funds) funds)) '(#f #t 3))

;; They are different as binders.
(check ((lambda (balance funds) (list balance funds)) 1 2) '(1 2))

;; An alias is a definition, and does not end a group.
(check (let ()
         (define (f) (g))
         (define-alias h f)
         (define (g) 'reached)
         (h))
       'reached)

;; Across export and import.
(raise-level!)
(check (list level height) '(1 1))
(check (list (level? level) (level? height) (level? balance)) '(#t #t #f))
(check (provided #t 'yes) 'yes)

(done)
