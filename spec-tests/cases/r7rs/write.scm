(import (scheme base) (scheme write) (salto conditions) (spec check))

(define sample (list "a\"b\\\n" #\x #\space '|two words| 1.5 (vector #t '()) (bytevector 1 255) '(a . b)))
(check-output (write sample) "(\"a\\\"b\\\\\\n\" #\\x #\\space |two words| 1.5 #(#t ()) #u8(1 255) (a . b))")
(check-output (display sample) "(a\"b\\\n x   two words 1.5 #(#t ()) #u8(1 255) (a . b))")
(check-output (write (map string->symbol '("" "." "1" "+i" "-1x" "#a" "a|b" "..." "+" "->x" "λ")))
              "(|| |.| |1| |+i| |-1x| |#a| |a\\|b| ... + ->x λ)")
(check-output (write (map integer->char '(0 1 127 160 955))) "(#\\null #\\x1 #\\delete #\\xa0 #\\λ)")

;; write labels only cycles; write-shared labels all sharing; write-simple labels nothing.
(define part (list 'p))
(define twice (list part part))
(check-output (write twice) "((p) (p))")
(check-output (write-simple twice) "((p) (p))")
(check-output (write-shared twice) "(#0=(p) #0#)")
(check-output (write-shared (cons part part)) "(#0=(p) . #0#)")

(define lasso (list 1 2 3))
(set-cdr! (cddr lasso) (cdr lasso))
(check-output (write lasso) "(1 . #0=(2 3 . #0#))")
(check-output (display lasso) "(1 . #0=(2 3 . #0#))")
(check-raises assertion-violation? (write-simple lasso) "circular")

(define-record-type <node> (make-node label next) node? (label node-label) (next node-next set-next!))
(define node (make-node "n" #f))
(check-output (write node) "#<node label: \"n\" next: #f>")
(set-next! node (vector node))
(check-output (write node) "#0=#<node label: \"n\" next: #(#0#)>")
(done)
