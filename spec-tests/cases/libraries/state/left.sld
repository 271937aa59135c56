(define-library (state left)
  (export)
  (import (scheme base) (state journal))
  (begin (record! 'left)))
