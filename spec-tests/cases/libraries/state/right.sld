(define-library (state right)
  (import (scheme base) (state left) (state journal))
  (begin (record! 'right)))
