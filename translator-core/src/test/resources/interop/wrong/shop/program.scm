(import (scheme base) (salto java))
(define (f) 1)
(java-signature (f) int) ; error: belongs in a library
(java-implements Runnable) ; error: belongs in a library
