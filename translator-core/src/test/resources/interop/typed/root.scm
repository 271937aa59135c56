(import (scheme base) (salto java))
(define-java note (static RootChecks.Notes add String))
(note "from a program")
