(define-library (lib sealed)
  (export public)
  (import (scheme base))
  (begin
    (define private 1)
    (define public private)))
