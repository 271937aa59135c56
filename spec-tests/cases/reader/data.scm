(import (scheme base) (scheme char) (spec check))

(define (codes text) (map char->integer (string->list text)))
(define (names symbols) (map symbol->string symbols))

(check '(#t #true #f #false) (list (= 1 1) (= 1 1) (= 1 2) (= 1 2)))

;; Identifiers.
(check (names '(+ - ... -> +a -@ .. .a +.b a.b <=? !$%&*/:<=>?^_~ MixedCase λ))
       '("+" "-" "..." "->" "+a" "-@" ".." ".a" "+.b" "a.b" "<=?" "!$%&*/:<=>?^_~" "MixedCase" "λ"))
(check (names '(|two words| || |a\|b| |\x41;\t| |;(| |12| |.|))
       '("two words" "" "a|b" "A\t" ";(" "12" "."))
(check (eq? 'plain '|plain|) #t)

;; Numbers.
(check '(+7 -0 #xfF #b-101 #o17 #d10 #e1.5e1 #x#e10 #e#x10 6/4 -8/2)
       (list 7 0 255 (- 5) 15 10 15 16 16 (/ 3 2) (- 4)))
(check '(.5 5. -2.5e2 1E2 #i1/4 #i3) (map inexact '(1/2 5 -250 100 1/4 3)))
(check '(+inf.0 -inf.0 -0.0) (list (/ 1.0 0.0) (/ -1.0 0.0) (* -1.0 0.0)))
(check (= +nan.0 +nan.0) #f)
(check (list 2147483648 9223372036854775807 -9223372036854775808 9223372036854775808)
       (list (expt 2 31) (- (expt 2 63) 1) (- (expt 2 63)) (expt 2 63)))
(check (list (exact 4.9406564584124654e-324) (exact 1e22)) (list (expt 2 -1074) (expt 10 22)))
(check (list (* +i +i) (+ 1+2i 1-2i)) '(-1 2))

;; Characters.
(check (map char->integer
            '(#\a #\A #\( #\) #\; #\" #\' #\\ #\| #\# #\x #\x41 #\λ #\😀 #\x10FFFF
              #\alarm #\backspace #\delete #\escape #\newline #\null #\return #\space #\tab))
       '(97 65 40 41 59 34 39 92 124 35 120 65 955 128512 1114111 7 8 127 27 10 0 13 32 9))

;; Strings.
(check (codes "\a\b\t\n\r\"\\\|") '(7 8 9 10 13 34 92 124))
(check (codes "\x0;\x3bb;\x1F600;😀") '(0 955 128512 128512))
(check "one \
        line" "one line")
(check (codes "a
b") '(97 10 98))
(check (string-length "; #| not comments |#") 20)

;; Lists, vectors and bytevectors.
(check '(1 . (2 . (3 . ()))) (list 1 2 3))
(check '(1 2 . 3) (cons 1 (cons 2 3)))
(check '(1(2)"3"4) (list 1 (list 2) "3" 4))
(check (let ([a 1] [b '[2 (3)]]) (cons a b)) '(1 2 (3)))
(check #(1 #(a) (b) "c") (vector 1 (vector 'a) (list 'b) "c"))
(check #u8(0 127 128 #xff) (bytevector 0 127 128 255))
(check (list #() #u8()) (list (vector) (bytevector)))
(check '('a `b ,c ,@d ' e) '((quote a) (quasiquote b) (unquote c) (unquote-splicing d) (quote e)))

;; Comments.
(check '(1 ; to the end of the line )
         2 #| block #| nested |# ) |# 3 #;4 #; (5 (6)) #;#;7 8 9 #;10)
       '(1 2 3 9))
(check '(a #;b . #;c d #;e) (cons 'a 'd))

;; Datum labels.
(check (let ((x '(#0=(1) #0#))) (eq? (car x) (cadr x))) #t)
(check (let ((x '#1=(a b . #1#))) (list (eq? x (cddr x)) (cadr x))) '(#t b))
(check (let ((x '#2=#(#2#))) (eq? x (vector-ref x 0))) #t)

;; Case folding lasts from one directive to the next, and leaves strings alone.
#!fold-case
(CHECK (LIST 'ABC #\SPACE #\A "ABC") (list (string->symbol "abc") #\space #\x41 (string-upcase "abc")))
#!no-fold-case
(check (symbol->string 'ABC) "ABC")

(done)
