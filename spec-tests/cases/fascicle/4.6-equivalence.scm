(import (scheme base) (scheme case-lambda) (lib procedures) (spec check))

(define (verdicts a b) (list (eq? a b) (eqv? a b) (equal? a b)))
(define same '(#t #t #t))
(define different '(#f #f #f))

;; A variable that holds a procedure is the same as itself, however the procedure is compiled.
(define (top-level x) x)
(define (get-top-level) top-level)
(define-record-type point (make-point x) point? (x point-x))
(check (verdicts top-level (get-top-level)) same)
(check (verdicts car (opaque car)) same)
(check (verdicts point-x (opaque point-x)) same)
(check (let ((f (lambda (x) x))) (list (eq? f f) (verdicts f f))) (list #t same))
(check (let ((n (opaque 1))) (define (f) n) (f) (verdicts f (opaque f))) same)
(check (let ((n (opaque 1))) (define (f) (list n f)) (verdicts f (cadr (f)))) same)
(check (let ((n (opaque 1)))
         (define (f) (cons n g))
         (define (g) (cons n f))
         (append (verdicts f (cdr (g))) (verdicts g (cdr (f)))))
       (append same same))
(check (let loop ((n 0) (before #f)) (if (= n 2) (verdicts before loop) (loop (+ n 1) loop))) same)
(check (let ((f (case-lambda (() 0) ((x) x)))) (verdicts f f)) same)

;; That holds across libraries too.
(check (verdicts exported (get-exported)) same)
(check (verdicts exported exported-again) same)
(check (verdicts car (get-car)) same)
(check (verdicts (hidden-by-macro) (get-hidden)) same)

;; Procedures that behave differently are different.
(define (constantly x) (lambda () x))
(define (make-counter) (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
(check (verdicts (constantly 1) (constantly 2)) different)
(check (verdicts (make-counter) (make-counter)) different)
(check (verdicts (lambda () 'a) (lambda () 'b)) different)

;; 2.2: standard procedures with different names have different tags.
(check (map verdicts (list car eq? list exact? memq) (list cdr eqv? vector inexact? memv))
       (make-list 5 different))
(check (cdr (assq cdr (list (cons car 'car) (cons cdr 'cdr)))) 'cdr)

;; Values of different types are never the same.
(check (map verdicts (list '() 0 1 #\a "a" (vector) "" #f) (list #f #f 1.0 97 'a '() (bytevector) 'nil))
       (make-list 8 different))

;; eqv? compares numbers and characters by value, and structures by location.
(check (map eqv?
            (list 1000000 (expt 3 50) 2/3 1.5 #\x3bb 'name)
            (list (* 1000 (opaque 1000)) (expt 9 25) (/ 4 6) (/ 3.0 2) (integer->char 955)
                  (string->symbol "name")))
       (make-list 6 #t))
(check (eqv? 0.0 (opaque -0.0)) #f)
(check (map verdicts
            (list (list 1) (vector 1) (string #\a) (bytevector 1))
            (list (list 1) (vector 1) (string #\a) (bytevector 1)))
       (make-list 4 '(#f #f #t)))

;; equal? compares the unfoldings, which may be infinite.
(define (ring . items)
  (set-cdr! (list-tail items (- (length items) 1)) items)
  items)
(define (knot label)
  (let ((v (vector label #f)))
    (vector-set! v 1 v)
    v))
(check (equal? (ring 1 2) (ring 1 2 1 2)) #t)
(check (equal? (ring 1 2) (cons 1 (ring 2 1))) #t)
(check (equal? (ring 1 2) (ring 1 2 1)) #f)
(check (equal? (ring 1) (make-list 5000 1)) #f)
(check (equal? (knot "a") (vector "a" (knot "a"))) #t)
(check (equal? (knot 1) (knot 2)) #f)
(check (equal? (list top-level car) (list top-level car)) #t)

;; Shared structure whose unfolding has 2^200 leaves.
(define (doubled n) (if (= n 0) 'leaf (let ((half (doubled (- n 1)))) (cons half half))))
(check (equal? (doubled 200) (doubled 200)) #t)

(done)
