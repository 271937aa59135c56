;; Procedures that are copied here for a known argument, and that importers call too.
(define-library (parts loops)
  (export sum-by sum-of-squares product-of product-of-halves)
  (import (scheme base))
  (begin
    (define (sum-by measure items)
      (if (null? items) 0 (+ (measure (car items)) (sum-by measure (cdr items)))))
    (define (sum-of-squares items) (sum-by square items))

    (define (product-by measure items)
      (if (null? items) 1 (* (measure (car items)) (product-by measure (cdr items)))))
    (define (product-of-halves items) (product-by (lambda (x) (/ x 2)) items))
    (define-syntax product-of (syntax-rules () ((_ measure items) (product-by measure items))))))
