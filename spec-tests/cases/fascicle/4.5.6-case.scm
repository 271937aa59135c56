(import (scheme base) (salto conditions) (spec check))

(define (kind x)
  (case x
    ((0 -1 4294967296) 'integer)
    ((100000000000000000000 1/2) 'large)
    ((1.0 -0.0) 'inexact)
    ((a |b c| ||) 'symbol)
    ((#\a #\x1F600) 'character)
    ((#t #f ()) 'other)
    (() 'never)
    (else 'none)))
(check (map kind (list 0 -1 (expt 2 32) (expt 10 20) (/ 2 4) 1.0 -0.0 'a '|b c| '|| #\a #\x1F600 #f '()))
       '(integer integer integer large large inexact inexact symbol symbol symbol character
         character other other))
(check (map kind (list 1 0.0 0.5 97 'A "a" #\A (list 0))) (make-list 8 'none))

;; Clauses of one type, which may become a switch, given keys of other types.
(define strangers (list "a" #\b 98 1.0 (+ (expt 2 32) 1) (- (expt 2 31)) '|| '(a)))
(check (map (lambda (x) (case x ((a) 1) ((b c) 2) ((d) 3) (else 0))) (cons 'c strangers))
       '(2 0 0 0 0 0 0 0 0))
(check (map (lambda (x) (case x ((1) 1) ((2 3) 2) ((-4) 3) (else 0))) (cons -4 strangers))
       '(3 0 0 0 0 0 0 0 0))
(check (map (lambda (x) (case x ((#\b) 1) ((#\' #\\) 2) ((#\newline) 3) (else 0))) (cons #\\ strangers))
       '(2 0 1 0 0 0 0 0 0))
(check (map (lambda (x) (case x ((-2147483648) 1) ((0 1 2) 2) (else 0))) strangers)
       '(0 0 0 0 0 1 0 0))
(check (map (lambda (x) (case x ((||) 1) ((a b c) 2) (else 0))) strangers) '(0 0 0 0 0 0 1 0))

;; The comparison is eqv?, and the first match wins.
(check (case (string #\a) (("a") 'equal) (else 'different)) 'different)
(check (case (list 1) (((1)) 'equal) (else 'different)) 'different)
(check (map (lambda (x) (case x ((1 1 2) 'first) ((2 3) 'second) ((3) 'third))) '(1 2 3))
       '(first first second))
(check (case 'else ((else =>) 'data) (else 'keyword)) 'data)

;; The key is evaluated once, even with no clauses.
(check (notes-of (case (note! 3) ((1) 1) ((2) 2) (else 3))) '(3))
(check (notes-of (case (note! 'key))) '(key))
(check (length (list (case 1) (case (opaque 1) ((2) 'no)))) 2)

(check (map (lambda (x) (case (* x 2) ((2) => -) ((4) 'four) (else => list))) '(1 2 3))
       '(-2 four (6)))
(check (let ((x 1)) (case x ((1) => (begin (set! x 2) list)))) '(1))
(check-raises assertion-violation? (case 1 ((1) => 'not-a-procedure)))

;; Clauses have bodies, with one name free to appear in several.
(check (map (lambda (x)
              (case x
                ((a) (define n 1) (set! n (+ n 1)) (define m (* n n)) m)
                ((b) (define n 5) n)
                (else (define n 0) n)))
            '(a b c))
       '(4 5 0))

;; A loop may go on, or end, from inside a clause.
(check (let loop ((steps '(up up skip down up stop up)) (height 0))
         (case (car steps)
           ((up) (loop (cdr steps) (+ height 1)))
           ((down) (loop (cdr steps) (- height 1)))
           ((stop) height)
           (else (loop (cdr steps) height))))
       2)
(check (+ 100 (let loop ((n 0)) (case n ((0 1 2) (loop (+ n 1))) ((3) n) (else -1)))) 103)

(done)
