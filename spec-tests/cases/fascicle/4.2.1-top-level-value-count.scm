;;! status: 70
;;! stderr: value
(import (scheme base) (scheme write))

(define (pair-of x) (values x x))
(display "before\n")
(define never-used (pair-of 1))
(display "after\n")
