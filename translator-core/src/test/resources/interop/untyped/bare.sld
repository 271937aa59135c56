(define-library (bare)
  (export echo)
  (import (scheme base))
  (begin (define (echo internal) internal)))
