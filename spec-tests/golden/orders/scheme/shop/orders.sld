;; Totals and discounts for an order.
(define-library (shop orders)
  (export order-total percent-off leaf-count make-line shipping-zone find-line)
  (import (scheme base))
  (begin
    ;; One row of an order.
    (define-record-type line
      (make-line price count)
      line?
      (price line-unit-price)
      (count line-count))

    (define (line-price line)
      (* (line-unit-price line) (line-count line)))

    ;; The price of all lines, after the discount.
    (define (order-total lines discount)
      (let sum ((lines lines) (total 0))
        (if (null? lines)
            (discount total)
            (sum (cdr lines) (+ total (line-price (car lines)))))))

    (define (percent-off rate)
      (lambda (amount) (- amount (* amount rate))))

    ;; Bundles may hold bundles.
    (define (leaf-count bundle)
      (cond ((null? bundle) 0)
            ((pair? bundle) (+ (leaf-count (car bundle)) (leaf-count (cdr bundle))))
            ;; anything else is an article
            (else 1)))

    (define (shipping-zone country)
      (case country
        ((de at ch) 'near)
        ((us ca) 'far)
        (else (error "no shipping to" country))))

    ;; The continuation is only an escape, so nothing here is resumable.
    (define (find-line wanted? lines)
      (call/cc
       (lambda (return)
         (for-each (lambda (line) (when (wanted? line) (return line))) lines)
         #f)))))
