(define-library (shapes area)
  (export square-area (rename area-of-circle circle-area))
  (import (scheme base))
  (begin
    (define (square-area side) (* side side))
    (define (area-of-circle radius) (* rough-pi (square-area radius)))
    (define rough-pi 3)))
