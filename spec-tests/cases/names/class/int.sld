(define-library (class int)
  (export class new)
  (import (scheme base))
  (begin
    (define (class) 'int)
    (define (new this) this)))
