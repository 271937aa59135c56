(define-library (class)
  (export initialize)
  (import (scheme base))
  (begin (define (initialize) 'outer)))
