(define-library (lib aliases)
  (export level height raise-level! level? provided)
  (import (scheme base) (r7rs-drafts procedural-fascicle))
  (begin
    (define level 0)
    (define-alias height level)
    (define-alias provided when)
    (define (raise-level!) (set! height (+ level 1)))
    (define-syntax level?
      (syntax-rules (level) ((_ level) #t) ((_ other) #f)))))
