;;! translated-only: the evaluator cannot call Java
;;! jvm: -Xshare:auto
(import (scheme base) (scheme write) (salto java))
(define-java standard-output (static-field System out))
(define-java print (method java.io.PrintStream print String))
(define port (standard-output))
(display "one ")
(print port "two ")
(display "three")
(newline)
