(define-library (shapes 2 all)
  (import (scheme base) (shapes area))
  (export square-area (rename square-area area-of-square) (rename car first) (rename when whenever)))
