(define-library (branch outlet)
  (export cheapest takings plus)
  (import (scheme base) (salto java) (shop typed) (shop calls))
  (begin
    (java-signature (cheapest int) shop.Model.Item)
    (define (cheapest count) (make-item count "clip" 1/10 'standard #f))
    (define (takings) (list (with-till 4) (till-cents (new-till 9)) (map till-cents '())))))
