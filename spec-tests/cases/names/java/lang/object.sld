(define-library (java lang object)
  (export to-string wait get-class)
  (import (scheme base))
  (begin
    (define (to-string) 'object)
    (define (wait x) x)
    (define get-class 'field)))
