;;; Text that would end a Java comment or literal: */ \u000a \u002a\u002f
(import (scheme base) (spec check))

(define (codes text) (map char->integer (string->list text)))

;; */ class Broken { /* C:\users\new \uXYZ $L $S $$ {@code <b> & @deprecated
(define (*/ x)
  ;; \u000a return null; */
  x) ; trailing \u
(check (*/ 1) 1)

#| */ A block comment that ends with a backslash \|#
(define (|\\u000a| x) (list x))
(check (|\\u000a| 1) '(1))

;; @deprecated
(define |/* $T {@link| (opaque 'value))
(check |/* $T {@link| 'value)

(check (codes "*/\\u0022$L$$%s") '(42 47 92 117 48 48 50 50 36 76 36 36 37 115))
(check (codes "\"\"\"\\") '(34 34 34 92))
(check (codes "\x0;1\xa;\xd;\x1a;\x7f;\x85;\xa0;\x2028;\x202e;\xfeff;\xffff;\x10ffff;")
       '(0 49 10 13 26 127 133 160 8232 8238 65279 65535 1114111))
(check (map char->integer (list #\' #\" #\\ #\$ #\x0 #\xa #\xd #\x2028 #\x1F600))
       '(39 34 92 36 0 10 13 8232 128512))
(check (map (lambda (name) (codes (symbol->string name))) (list '|"| '|\\u| '$N '*/ '|\xa;|))
       '((34) (92 117) (36 78) (42 47) (10)))

;; The same inside quoted data, in a switch, and as a message or output.
(check (map codes '("\\u" "\"" "\xa;" "\x1F600;")) '((92 117) (34) (10) (128512)))
(check (map symbol? '(|1| |a b| |#t| |.| || |(|)) (make-list 6 #t))
(check (map (lambda (x) (case x ((|"| */) 1) ((|\\u| $L) 2) ((|\xa;|) 3) (else 0)))
            '(*/ |\\u| |\xa;| other))
       '(1 2 3 0))
(check (guard (e (#t (codes (error-object-message e)))) (error "$S\\u\x1F600;")) '(36 83 92 117 128512))
(check-output (write-string "$W \\u */\n") (string #\$ #\W #\space #\\ #\u #\space #\* #\/ #\newline))

;; A literal this long is not broken where a line would wrap.
(check (string-length "a b c d e f g h i j k l m n o p q r s t u v w x y z a b c d e f g h i j k l m n o p q r s t u v w x y z")
       103)

(done)
