;;; Prices invoices in exact money: discount rules, tax by category, and rounding to cents.
(define-library (everyday invoices)
  (export run)
  (import (scheme base) (srfi 1))
  (begin
    (define-record-type line
      (make-line category price quantity)
      line?
      (category line-category)
      (price line-price)
      (quantity line-quantity))

    (define-record-type rule
      (make-rule applies? discount)
      rule?
      (applies? rule-condition)
      (discount rule-discount))

    (define categories '#(food books tools toys))

    (define (lines-for order)
      (list-tabulate 12
                     (lambda (i)
                       (make-line (vector-ref categories (modulo (+ order i) 4))
                                  (/ (+ 199 (modulo (* (+ order 3) (+ i 17) 37) 9000)) 100)
                                  (+ 1 (modulo (+ order (* i 5)) 14))))))

    (define (gross line)
      (* (line-price line) (line-quantity line)))

    (define rules
      (list (make-rule (lambda (line) (>= (line-quantity line) 10)) 1/10)
            (make-rule (lambda (line) (eq? (line-category line) 'books)) 1/20)
            (make-rule (lambda (line) (> (gross line) 250)) 3/40)
            (make-rule (lambda (line) (< (line-price line) 999/100)) 1/50)))

    (define (tax-rate category)
      (case category
        ((food) 7/100)
        ((books) 11/200)
        (else 19/100)))

    (define (round-to-cents amount)
      (/ (round (* amount 100)) 100))

    (define (net line)
      (round-to-cents
       (fold (lambda (rule amount)
               (if ((rule-condition rule) line)
                   (* amount (- 1 (rule-discount rule)))
                   amount))
             (gross line)
             rules)))

    (define (with-tax line)
      (let ((amount (net line)))
        (+ amount (round-to-cents (* amount (tax-rate (line-category line)))))))

    (define (shipping subtotal)
      (if (> subtotal 4000) 0 495/100))

    (define (total-cents order)
      (let ((subtotal (fold + 0 (map with-tax (lines-for order)))))
        (* 100 (+ subtotal (shipping subtotal)))))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (total-cents i)) 1000003)))
          ((= i n) sum)))))
