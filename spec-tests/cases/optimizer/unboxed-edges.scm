;; Every unboxed path at the edges of its range. Chez Scheme gives the same values.
(import (scheme base) (scheme inexact) (spec check))

(define edges
  (let ((around (lambda (n) (list (- n 1) n (+ n 1) (- 1 n) (- n) (- -1 n)))))
    (append '(0 1 -1) (around (expt 2 31)) (around (expt 2 59)) (around (expt 2 60))
            (around (expt 2 61)) (around (expt 2 62)) (around (expt 2 63)))))

;; Called through variables, these primitives are never unboxed.
(define add (opaque +))
(define times (opaque *))
(define (on-edges f) (map f edges))

(define (count-up from steps)
  (if (= steps 0) from (count-up (+ from 1) (- steps 1))))
(define (count-down from steps)
  (if (= steps 0) from (count-down (- from 16) (- steps 1))))
(define (double n steps)
  (if (= steps 0) n (double (+ n n) (- steps 1))))
(define (triple-plus-one n steps)
  (if (= steps 0) n (triple-plus-one (+ (* 3 n) 1) (- steps 1))))
(define (square-often n steps)
  (if (= steps 0) n (square-often (* n n) (- steps 1))))
(define (negate-often n steps)
  (if (= steps 0) n (negate-often (- (abs n)) (- steps 1))))
(define (divide-by n divisor steps)
  (if (= steps 0) n (divide-by (quotient n divisor) divisor (- steps 1))))
(define (sum-below n depth)
  (if (= depth 0) 0 (+ n (sum-below (+ n 1) (- depth 1)))))
(define (scale-deep n depth)
  (if (= depth 0) n (+ 0 (scale-deep (* n 4) (- depth 1)))))

(check (on-edges (lambda (n) (count-up n 3))) (on-edges (lambda (n) (add n 3))))
(check (on-edges (lambda (n) (count-down n 3))) (on-edges (lambda (n) (add n -48))))
(check (on-edges (lambda (n) (double n 5))) (on-edges (lambda (n) (times n 32))))
(check (on-edges (lambda (n) (triple-plus-one n 2))) (on-edges (lambda (n) (add (times n 9) 4))))
(check (on-edges (lambda (n) (square-often n 2))) (on-edges (lambda (n) (times n n n n))))
(check (on-edges (lambda (n) (negate-often n 2))) (on-edges (lambda (n) (min n (times n -1)))))
(check (on-edges (lambda (n) (divide-by n -1 3))) (on-edges (lambda (n) (times n -1))))
(check (on-edges (lambda (n) (sum-below n 3))) (on-edges (lambda (n) (add (times n 3) 3))))
(check (on-edges (lambda (n) (scale-deep n 3))) (on-edges (lambda (n) (times n 64))))

;; Literals, whose ranges are known exactly.
(check (let ((n 9223372036854775807)) (list (+ n 1) (- (- n) 2) (* n 2)))
       '(9223372036854775808 -9223372036854775809 18446744073709551614))
(check (let ((n -9223372036854775808)) (list (- n) (abs n) (quotient n -1) (- n 1) (remainder n -1)))
       '(9223372036854775808 9223372036854775808 9223372036854775808 -9223372036854775809 0))
(check (let ((n 100000)) (list (* 100000 100000) (* n n n n))) '(10000000000 100000000000000000000))
(check (let ((n 4611686018427387903)) (list (* n 2) (* 4 n) (* 4294967296 2147483648)))
       (list 9223372036854775806 18446744073709551612 9223372036854775808))
(check (let ((n 3037000500)) (* n n)) 9223372037000250000)
(check (do ((i 9223372036854775805 (+ i 1)) (k 0 (+ k 1))) ((= k 5) i)) 9223372036854775810)
(check (let ((n -7)) (list (quotient n 2) (remainder n 2) (modulo n 2) (modulo n -2))) '(-3 -1 1 -1))
(check-raises error-object? (let ((n 7) (zero 0)) (quotient n zero)))

;; An integer is compared with a float exactly.
(check (let ((n 9007199254740993) (x 9007199254740992.0)) (list (= n x) (> n x))) '(#f #t))
(check (let ((x (/ 0.0 0.0))) (list (not (< x 1.0)) (not (>= x 1.0)) (= x x) (zero? x))) '(#t #t #f #f))
(check (let ((x 0.0)) (list (- x) (eqv? x (- x)))) '(-0.0 #f))
(check (let ((n (opaque 3))) (list (* (if (= n 8) 0 n) 512) (+ (if (= n 3) 1.5 n) 1))) (list 1536 2.5))
(check (let ((pick (lambda (flag) (if flag 1 2.0)))) (list (pick #t) (pick #f))) '(1 2.0))

;; A loop that is copied for one kind of number still takes the others.
(define (total items)
  (do ((items items (cdr items)) (sum 0 (+ sum (car items)))) ((null? items) sum)))
(check (map total '((1 2) (1 2.5 3) (1/2 1/2 1) (1152921504606846975 1 -5) (1 +i)))
       '(3 6.5 2 1152921504606846971 1+i))
(define (halve x steps)
  (if (= steps 0) x (halve (* x 0.5) (- steps 1))))
(check (list (halve (opaque 8.0) 2) (halve (opaque 8) 2) (halve (opaque 8) 0) (halve (opaque 8.0) 2.0))
       '(2.0 2.0 8 2.0))
(define (roots x steps)
  (if (= steps 0) x (roots (- (sqrt x) 6.0) (- steps 1))))
(check (roots (opaque 4.0) 2) -6.0+2.0i)
(check-raises error-object? (count-up (opaque 'zero) 1))

;; An index is known to be small only where it has surely been used.
(define (after-index items index use?)
  (when use? (vector-ref items index))
  (+ index 1))
(check (list (after-index #(a) (opaque 0) #t) (after-index #(a) (opaque 1/2) #f)) '(1 3/2))
(define (stride items start step)
  (let next ((i start) (seen '()))
    (if (< i (vector-length items))
        (let ((item (vector-ref items i))) (next (+ i step) (cons item seen)))
        (cons i seen))))
(check (list (stride #(a b c) 0 (opaque 2)) (stride #(a b c) 1 (opaque 9223372036854775807)))
       '((4 c a) (9223372036854775808 b)))

;; An inner loop that starts the next round of the outer one.
(define (nested rounds start)
  (let outer ((round 0) (value start))
    (if (= round rounds)
        value
        (let inner ((step 0) (value value))
          (if (< step 3) (inner (+ step 1) (* value 2)) (outer (+ round 1) (+ value step)))))))
(check (list (nested (opaque 2) (opaque 1)) (nested (opaque 22) (opaque 0))) '(91 31622989840644945627))

(done)
