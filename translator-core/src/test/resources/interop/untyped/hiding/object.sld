(define-library (hiding object)
  (export echo)
  (import (scheme base))
  (begin (define (echo java) java)))
