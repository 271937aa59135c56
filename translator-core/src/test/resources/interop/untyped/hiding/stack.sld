(define-library (hiding stack)
  (export echo)
  (import (scheme base))
  (begin (define (echo . dev) dev)))
