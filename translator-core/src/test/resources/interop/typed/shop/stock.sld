(define-library (shop stock)
  (export size describe price first join greeting get close helper)
  (import (scheme base) (scheme case-lambda) (salto java) (only (shop typed) item-count))
  (begin
    (java-implements (Model.Store symbol) (Supplier String) AutoCloseable)
    (java-signature (close) void)
    (define size 3)
    (define describe
      (case-lambda
        ((key) (symbol->string key))
        ((key width) (string-copy (describe key) 0 width))))
    (define (price items) (/ (apply + (map item-count items)) 4))
    (define (first items) (car items))
    (define (join parts) (apply string-append (vector->list parts)))
    (define (greeting) "from Scheme")
    (define (get) "supplied")
    (define (close) #t)
    (define (helper x) x)))
