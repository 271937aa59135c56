(define-library (lib relay)
  (export relay)
  (import (scheme base))
  (begin
    (define (relay procedure argument)
      (procedure argument))))
