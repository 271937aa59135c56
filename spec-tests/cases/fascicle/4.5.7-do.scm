(import (scheme base) (spec check))

(check (do () (#t 'at-once)) 'at-once)
(check (do ((i 0 (+ i 1)) (squares '() (cons (* i i) squares))) ((= i 4) squares)) '(9 4 1 0))
(check (notes-of (do ((i (note! 'init 0) (note! 'step (+ i 1))))
                     ((note! 'test (= i 1)) (note! 'first) (note! 'last))
                   (note! 'command)))
       '(init test command step test first last))
(check (begin (do ((i 0 (+ i 1))) ((= i 2))) 'no-result) 'no-result)

;; The inits are outside the region; the steps all see the old values.
(check (let ((i 5)) (do ((i 0 (+ i 1)) (outer i)) ((= i 1) outer))) 5)
(check (do ((a 1 b) (b 2 c) (c 3 a) (n 0 (+ n 1))) ((= n 2) (list a b c))) '(3 1 2))

;; A variable with no step keeps what was assigned to it.
(check (do ((i 0 (+ i 1)) (sum 0)) ((= i 4) sum) (set! sum (+ sum i))) 6)
(check (notes-of (do ((i 0 (+ i 1))) ((> i 5)) (note! i) (set! i (* i 2)))) '(0 1 3))

;; Each iteration has fresh locations, with or without a step.
(define (call-each thunks) (map (lambda (thunk) (thunk)) thunks))
(check (do ((i 0 (+ i 1)) (thunks '() (cons (lambda () i) thunks))) ((= i 3) (call-each thunks)))
       '(2 1 0))
(check (do ((n 0) (thunks '() (cons (lambda () n) thunks))) ((= n 3) (call-each thunks))
         (set! n (+ n 1)))
       '(3 2 1))

;; The loop has no name that the user's code could meet.
(check (let ((loop 'mine)) (do ((i 0 (+ i 1))) ((= i 1) loop))) 'mine)
(check (do ((loop 0 (+ loop 1))) ((= loop 2) loop)) 2)

;; Counting works at the edge of a Java long, and to a bound that is no integer.
(check (do ((i 9223372036854775806 (+ i 1)) (n 0 (+ n 1))) ((> i 9223372036854775807) (list i n)))
       '(9223372036854775808 2))
(check (do ((i -9223372036854775807 (- i 1))) ((< i (opaque -9223372036854775808)) i))
       -9223372036854775809)
(check (map (lambda (end) (do ((i 0 (+ i 1))) ((>= i end) i))) '(2 2.5 7/2)) '(2 3 4))

(done)
