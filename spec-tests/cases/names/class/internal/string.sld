(define-library (class internal string)
  (export a-b aB string-value)
  (import (scheme base))
  (begin
    (define (a-b) 1)
    (define (aB) 2)
    (define (string-value) "text")))
