(import (scheme base) (scheme read) (spec check))

(define (read-all text)
  (let ((port (open-input-string text)))
    (do ((datum (read port) (read port))
         (data '() (cons datum data)))
        ((eof-object? datum) (reverse data)))))
(define (read-one text) (read (open-input-string text)))

(check (read-all "12 -1/2 #xff #e1.5 .5 + ... -a #t #false") '(12 -1/2 255 3/2 0.5 + ... -a #t #f))
(check (read-all "(a . b) (a . (b)) #(1 #(2)) #u8(1 #xff) ()") '((a . b) (a b) #(1 #(2)) #u8(1 255) ()))
(check (read-all "'a `(b ,c ,@d)") '((quote a) (quasiquote (b (unquote c) (unquote-splicing d)))))
(check (map char->integer (read-all "#\\a #\\( #\\x #\\x3bb #\\space #\\null #\\  #\\😀"))
       '(97 40 120 955 32 0 32 128512))
(check (read-all "\"a\\tb\\x3bb;\\\\\" \"one \\  \n   line\"") '("a\tbλ\\" "one line"))
(check (map symbol->string (read-all "|a b| |\\x41;\\|| Mixed")) '("a b" "A|" "Mixed"))
(check (read-all "a ; line\n #| outer #| inner |# |# b #;(c d) #; #; e f (g #;h . #;i j #;k)")
       '(a b (g . j)))
(check (read-all "Up #!fold-case Up #\\SPACE #\\A |Up| #!no-fold-case Up") '(Up up #\space #\A Up Up))
(check (let ((port (open-input-string "(a)b c"))) (list (read port) (read port) (read-char port)))
       '((a) b #\space))

(check (read-all "[a (b)[c . d]]") '((a (b) (c . d))))

;; Datum labels.
(check (let ((data (read-one "(#1=(x) #1#)"))) (eq? (car data) (cadr data))) #t)
(check (let ((ring (read-one "#0=(a b . #0#)"))) (eq? ring (cddr ring))) #t)
(check (let ((nest (read-one "#7=#(1 '#7# #7#)")))
         (list (eq? nest (cadr (vector-ref nest 1))) (eq? nest (vector-ref nest 2))))
       '(#t #t))

(for-each (lambda (text) (check-raises read-error? (read-one text)))
          '("(a" ")" "(. a)" "(a .)" "(a . b c)" "#(a . b)" "'" "(')" "#;" "\"a" "|a" "#| a" "#\\"
            "#\\nonesuch" "\"\\q\"" "\"\\xD800;\"" "#u8(256)" "#0#" "#0=#0#" "#nonesuch" "#xZ"
            "(a]" "[a)" "{a}"))
(check-raises read-error? (read-one "(a\nb\n. )") "string:3:")
(done)
