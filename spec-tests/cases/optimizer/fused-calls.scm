;; Calls that become one loop or one step give what the separate calls would.
(import (scheme base) (salto conditions) (srfi 1) (spec check))

(define (cube n) (* n n n))

(define (counted n)
  (list (map cube (iota n))
        (map (lambda (thunk) (thunk)) (list-tabulate n (lambda (k) (lambda () k))))
        (fold (lambda (i sum) (+ i sum)) 0 (iota n 5))
        (filter even? (iota n -2))
        (any (lambda (i) (and (> i 1) i)) (iota n))
        (let next ((rest (iota n)))
          (cond ((null? rest) 'none) ((> (car rest) 1) rest) (else (next (cdr rest)))))))

(check (counted (opaque 4)) '((0 1 8 27) (0 1 2 3) 26 (-2 0) 2 (2 3)))
(check (counted (opaque 0)) '(() () 0 () #f none))
(check (map cube (iota 2 9223372036854775807))
       (list (expt 9223372036854775807 3) (expt 2 189)))
(check (notes-of (list-tabulate (note! 'size 2) (lambda (i) (note! i)))) '(size 0 1))
(check-raises assertion-violation? (counted (opaque -1)) "iota")
(check-raises assertion-violation? (list-tabulate (opaque 2.0) cube) "list-tabulate")

(define (sums numbers) (list (fold + 0 numbers) (apply + numbers)))

(check (sums (opaque '())) '(0 0))
(check (sums (opaque '(9223372036854775807 1 1 -3))) '(9223372036854775806 9223372036854775806))
(check (sums (opaque '(1 2 1/2 0.25 0.25 3))) '(7.0 7.0))
(check (sums (opaque (make-list 3000 2))) '(6000 6000))
(check (apply + (opaque '(-0.0))) -0.0)
(check-raises assertion-violation? (fold + 0 (opaque '(1 2 three))) "three")
(check-raises assertion-violation? (apply + (opaque '(one))) "one")
(check-raises assertion-violation? (fold + 0 (opaque '(1 2 . 3))) "fold")

(define (collected characters) (list->string (reverse characters)))

(check (collected (opaque '(#\c #\x3bb #\a))) "a\x3bb;c")
(check (collected (opaque '())) "")
(check-raises assertion-violation? (collected (opaque '(1 #\a 2))) "list->string")

(define (stage state)
  (cond ((not (or (memq state '(open held)) (eqv? state 0))) 'other)
        ((and (symbol? state) (memv state '(held #\h))) 'held)
        (else (memq state '(open held)))))

(check (map stage (opaque '(open held 0 "open"))) '((open held) held #f other))

(define (meter)
  (let ((ticks 0) (level 0.5))
    (lambda ()
      (set! ticks (+ ticks 1))
      (set! level (* level 3))
      (cons ticks level))))

(check (let ((next (meter))) (next) (next)) '(2 . 4.5))

(define (middle text) (substring text 1 (- (string-length text) 1)))

(check (middle (opaque "[a\x3bb;]")) "a\x3bb;")
(check-raises assertion-violation? (middle (opaque "x")) "substring")
(check (list (expt 2 62) (expt 2 63) (expt -2 63) (expt 0 0))
       '(4611686018427387904 9223372036854775808 -9223372036854775808 1))

(done)
