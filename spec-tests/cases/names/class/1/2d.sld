(define-library (class 1 |2d|)
  (export nested)
  (import (scheme base))
  (begin (define nested 'numbered)))
