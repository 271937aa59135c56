(define-library (lib faulty)
  (export twice absent)
;               ^ error: absent
  (import (scheme base))
  (begin
    (define twice 1)
    (define twice 2)
;           ^ error: twice is defined twice
    (define (unused) missing)))
;                    ^ error: unbound ... missing
