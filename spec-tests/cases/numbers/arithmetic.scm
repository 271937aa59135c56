(import (scheme base) (scheme inexact) (salto conditions) (spec check))

(define (each procedure . rows) (map (lambda (row) (apply procedure row)) rows))

;; Any number of operands, of any kinds.
(check (each + '() '(4) '(1/6 1/3) '(1/2 1/2) '(1 2.5) '(1 2 3 4 5) '(1+2i 3-2i))
       '(0 4 1/2 1 3.5 15 4))
(check (each - '(4) '(0.0) '(-1/2) '(10 1 2) '(10 1 2 3) '(1+i 1))
       '(-4 -0.0 1/2 7 4 +i))
(check (each * '() '(2/3 3/2) '(2 0.25) '(1 2 3 4) '(2+i 2-i)) '(1 1 0.5 24 5))
(check (each / '(-4) '(6 4) '(6 -3) '(60 2 3) '(60 2 3 4) '(1 4.0) '(5 2+i) '(-1.0 0.0))
       '(-1/4 3/2 -2 10 5/2 0.25 2-i -inf.0))
(check (each square '(-3/2) '(1.5) '(1+i)) '(9/4 2.25 +2i))
(check (each abs '(-3/2) '(-0.0) '(-9223372036854775808)) '(3/2 0.0 9223372036854775808))
(check (each max '(1) '(1/2 1/3) '(3 2.0) '(1 5 2 4)) '(1 1/2 3.0 5))
(check (each min '(1/2 1/3) '(1 2.0) '(4 -5 2)) '(1/3 1.0 -5))

;; Across the edge of 64 bits and back.
(check (let ((most (opaque 9223372036854775807)))
         (list (+ most 1) (eqv? (- (+ most 1) 1) most) (* most -2) (quotient (- -1 most) -1)))
       '(9223372036854775808 #t -18446744073709551614 9223372036854775808))

;; Comparison is exact, and so transitive.
(check (each = '(9007199254740993 9007199254740992.0) '(1/2 0.5) '(1/3 0.3333333333333333)
             '(0.0 -0.0 0) '(+nan.0 +nan.0) '(1+2i 1.0+2.0i) '(2 2 2 3))
       '(#f #t #f #t #f #t #f))
(check (each < '(9007199254740992.0 9007199254740993) '(1 2 2) '(1 3/2 2.0 +inf.0) '(1 +nan.0))
       '(#t #f #t #f))
(check (each >= '(2 2 1) '(+nan.0 1/2) '(1/2 -inf.0)) '(#t #f #t))

(check (map (lambda (test) (map test '(2 2.0 2.5 1/2 +inf.0 2+i a)))
            (list number? real? rational? integer? exact-integer?))
       '((#t #t #t #t #t #t #f) (#t #t #t #t #t #f #f) (#t #t #t #t #f #f #f)
         (#t #t #f #f #f #f #f) (#t #f #f #f #f #f #f)))
(check (map (lambda (test) (map test '(0 -0.0 1/2 -inf.0 +nan.0)))
            (list zero? positive? negative? exact? finite? infinite? nan?))
       '((#t #t #f #f #f) (#f #f #t #f #f) (#f #f #f #t #f) (#t #f #t #f #f) (#t #t #t #f #f)
         (#f #f #f #t #f) (#f #f #f #f #t)))
(check (map even? '(-3 4.0 100000000000000000001 1e300)) '(#f #t #f #t))

;; Division of integers.
(check (map (lambda (divide) (each divide '(17 5) '(-17 5) '(17 -5) '(-17.0 -5)))
            (list floor-quotient floor-remainder truncate-quotient truncate-remainder))
       '((3 -4 -4 3.0) (2 3 -3 -2.0) (3 -3 -3 3.0) (2 -2 2 -2.0)))
(check-values (floor/ -17 5.0) -4.0 3.0)
(check-values (truncate/ -17 5) -3 -2)
(check (each gcd '() '(-6) '(12 18 -8) '(12.0 18)) '(0 6 2 6.0))
(check (each lcm '() '(0 0) '(4 -6 10) '(4.0 6)) '(1 0 60 12.0))

;; Rounding and exactness.
(check (map (lambda (rounder) (map rounder '(-5/2 7/2 -0.25 6.5 9)))
            (list floor ceiling truncate round))
       '((-3 3 -1.0 6.0 9) (-2 4 -0.0 7.0 9) (-2 3 -0.0 6.0 9) (-2 4 -0.0 6.0 9)))
(check (map exact '(0.375 -0.0 1e19 9223372036854775808.0 1.5+2.0i))
       '(3/8 0 10000000000000000000 9223372036854775808 3/2+2i))
(check (map inexact (list 3/8 (expt 10 400) (/ (expt 10 401) (+ (expt 10 400) 1)) 1+i))
       '(0.375 +inf.0 10.0 1.0+1.0i))
(check (list (numerator -6/8) (denominator 0.375) (denominator 5)) '(-3 8.0 1))
(check (each rationalize '(314159/100000 1/500) '(-7/10 1/10) '(0.26 1/50) '(1/4 1) '(5 +inf.0))
       '(22/7 -2/3 0.25 0 0.0))

;; Text.
(check (each number->string '(255 16) '(-5/3 2) '(0.1) '(100.0) '(1.5-2.0i) '(-inf.0) '(0.75 2))
       '("ff" "-101/11" "0.1" "100.0" "1.5-2.0i" "-inf.0" "0.11"))
(check (each string->number '("#xFF") '("ff" 16) '("#e1.25e1") '("#i1/4") '("-.5e1") '("+i")
             '("2@0") '("6/4") '("12" 2) '("twelve"))
       '(255 255 25/2 0.25 -5.0 +i 2 3/2 #f #f))

(define (refused? call)
  (guard (raised (#t (assertion-violation? raised)))
    (apply (car call) (cdr call))
    call))
(check (map refused?
            `((,+ a) (,* 1 2 "3") (,- #t) (,/ 1 0) (,/ 0) (,< 2 1 a) (,< 1 +i) (,modulo 1 0)
              (,quotient 1.5 1) (,odd? 1/2) (,exact +nan.0) (,max 1 a) (,zero? a) (,floor +i)
              (,number->string 1 99) (,string->number 1) (,exact-integer-sqrt -1) (,expt 0 -1)))
       (make-list 18 #t))
(done)
