(define-library (shop boundary)
  (export echo)
  (import (scheme base))
  (begin (define (echo dev) dev)))
