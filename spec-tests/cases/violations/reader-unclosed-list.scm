(import (scheme base))

(define (first x)
;<- error: closed
  (car x)

(define (second x)
  (cadr x))
