;;; In resumable code an operand that may capture gets a variable, which must not keep a head.
;;! jvm: -Xmx40m -XX:+UseSerialGC -XX:TieredStopAtLevel=1
;;! continuations: full
(import (scheme base) (srfi 41) (spec check) (space growth))

(define (loads) (stream-iterate (lambda (last) (ballast)) (ballast)))

(check (+ 1 (skip ((hide readings) 0) far)) (+ far 1))
(check (+ 1 (stream-length (stream-take far (loads)))) (+ far 1))

(done)
