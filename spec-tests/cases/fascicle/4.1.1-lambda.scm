(import (scheme base) (salto conditions) (spec check))

;; Fixed formals, on both sides of the count at which Java passes an array.
(check ((lambda () 'none)) 'none)
(check ((opaque (lambda (a b) (list b a))) 1 2) '(2 1))
(check ((opaque (lambda (a b c d e f) (list f e d c b a))) 1 2 3 4 5 6) '(6 5 4 3 2 1))
(check ((opaque (lambda (a b c d e f g) (list g a))) 1 2 3 4 5 6 7) '(7 1))
(define (eleven a b c d e f g h i j k) (list k j i a))
(check (eleven 1 2 3 4 5 6 7 8 9 10 11) '(11 10 9 1))
(check ((opaque eleven) 1 2 3 4 5 6 7 8 9 10 11) '(11 10 9 1))

;; Rest lists.
(define (all . items) items)
(define (two-or-more a b . rest) (vector a b rest))
(check (all) '())
(check ((opaque all) 1 2 3 4 5 6 7 8) '(1 2 3 4 5 6 7 8))
(check (two-or-more 1 2) '#(1 2 ()))
(check ((opaque two-or-more) 1 2 3 4) '#(1 2 (3 4)))
(check ((lambda (a . rest) (cons rest a)) 1 2 3) '((2 3) . 1))
(check (eq? (all 1) (all 1)) #f)
(check (let ((items (list 1 2)))
         (apply (lambda rest (set-car! rest 'changed)) items)
         items)
       '(1 2))

;; The wrong number of arguments, to known and unknown procedures.
(check-raises assertion-violation? ((lambda (a) a)))
(check-raises assertion-violation? ((lambda (a) a) 1 2))
(check-raises assertion-violation? (two-or-more 1))
(check-raises assertion-violation? ((opaque two-or-more) 1))
(check-raises assertion-violation? ((opaque eleven) 1 2 3 4 5 6 7))
(check-raises assertion-violation? (eleven 1 2 3 4 5 6 7 8 9 10 11 12))

;; A procedure remembers its environment, and each call has fresh locations.
(define (make-tally total)
  (lambda (amount)
    (set! total (+ total amount))
    total))
(check (let* ((a (make-tally 0)) (b (make-tally 100)))
         (a 1)
         (b 1)
         (list (a 10) (b 10)))
       '(11 111))
(check (let ((n 1))
         (define (bump n) (set! n (+ n 1)) n)
         (list (bump n) n))
       '(2 1))
(check (let* ((x 'early) (get (lambda () x)))
         (set! x 'late)
         (get))
       'late)
(check ((((lambda (a) (lambda (b) (lambda (c) (list a b c)))) 1) 2) 3) '(1 2 3))

;; The body runs in order, when called, and gives the values of its last expression.
(check (notes-of (lambda () (note! 'never))) '())
(check (notes-of ((lambda () (note! 1) (note! 2) (note! 3)))) '(1 2 3))
(check-values ((lambda () 'ignored (values 1 2))) 1 2)
(check-values ((opaque (lambda () (values)))))

;; Formals may shadow keywords.
(check ((lambda (if) (if 1 2 3)) list) '(1 2 3))
(check ((lambda lambda lambda) 1 2) '(1 2))
(check ((lambda (define) (define 1 2)) +) 3)

(done)
