;;; Prices a shopping basket. Money is in cents, as exact integers, so that nothing is lost to
;;; floating point; a rule is an ordinary procedure, so that new ones are made by combining old ones.
(define-library (com example pricing)
  (export empty-basket add-item subtotal
          multi-buy percent-off with-minimum-spend best-of
          weekly-offers total receipt)
  (import (scheme base))
  (begin
    ;; So many of one product.
    (define-record-type line
      (make-line product unit-price quantity)
      line?
      (product line-product)
      (unit-price line-unit-price)
      (quantity line-quantity))

    ;; What a rule takes off, and the words for it on the receipt.
    (define-record-type saving
      (make-saving label amount)
      saving?
      (label saving-label)
      (amount saving-amount))

    ;; A basket with nothing in it. A basket is a list of lines, and is never changed.
    (define (empty-basket)
      '())

    ;; The basket with more of a product, on the product's own line if it has one.
    (define (add-item basket product unit-price quantity)
      (unless (and (exact-integer? quantity) (positive? quantity))
        (error "the quantity must be a positive integer" product quantity))
      (let insert ((lines basket))
        (cond ((null? lines)
               (list (make-line product unit-price quantity)))
              ((equal? (line-product (car lines)) product)
               (cons (make-line product unit-price (+ quantity (line-quantity (car lines))))
                     (cdr lines)))
              (else
               (cons (car lines) (insert (cdr lines)))))))

    (define (line-price line)
      (* (line-unit-price line) (line-quantity line)))

    ;; The price of the basket before any saving.
    (define (subtotal basket)
      (let sum ((lines basket) (cents 0))
        (if (null? lines)
            cents
            (sum (cdr lines) (+ cents (line-price (car lines)))))))

    ;; The basket's line for a product, or false.
    (define (find-line basket product)
      (cond ((null? basket) #f)
            ((equal? (line-product (car basket)) product) (car basket))
            (else (find-line (cdr basket) product))))

    ;;; Rules. A rule takes a basket and the amount still due, and returns a saving or false.

    ;; A rule such as "3 for 2" on one product.
    (define ((multi-buy product taken paid) basket due)
      (define line (find-line basket product))
      (define groups (if line (quotient (line-quantity line) taken) 0))
      (and (positive? groups)
           (make-saving (string-append (number->string taken) " for " (number->string paid)
                                       " on " product)
                        (* groups (- taken paid) (line-unit-price line)))))

    ;; A rule that takes a percentage off what is still due. Half a cent goes to the even side.
    (define ((percent-off percent) basket due)
      (make-saving (string-append (number->string percent) "% off")
                   (round (* due (/ percent 100)))))

    ;; The rule, but only when at least the minimum is still due.
    (define ((with-minimum-spend minimum rule) basket due)
      (and (>= due minimum)
           (rule basket due)))

    ;; Whichever of two rules saves the customer more.
    (define ((best-of first second) basket due)
      (let ((a (first basket due))
            (b (second basket due)))
        (if (and a b (> (saving-amount b) (saving-amount a)))
            b
            (or a b))))

    ;; The shop's current rules, in the order in which they apply.
    (define (weekly-offers)
      (list (multi-buy "tea" 3 2)
            (best-of (with-minimum-spend 2000 (percent-off 5))
                     (with-minimum-spend 5000 (percent-off 10)))))

    ;; Applies the rules in turn. Returns two values: the amount due, and the savings made.
    (define (apply-rules basket rules)
      (let next ((rules rules) (due (subtotal basket)) (savings '()))
        (cond ((null? rules)
               (values due (reverse savings)))
              (((car rules) basket due)
               => (lambda (saving)
                    (next (cdr rules) (- due (saving-amount saving)) (cons saving savings))))
              (else
               (next (cdr rules) due savings)))))

    ;; The amount due for the basket under a list of rules.
    (define (total basket rules)
      (let-values (((due savings) (apply-rules basket rules)))
        due))

    ;; The text of a receipt: the lines, the savings and the total.
    (define (receipt basket rules)
      (define-values (due savings) (apply-rules basket rules))
      (define port (open-output-string))
      (for-each (lambda (line) (write-row (line-label line) (line-price line) port))
                basket)
      (for-each (lambda (saving) (write-row (saving-label saving) (- (saving-amount saving)) port))
                savings)
      (write-row "Total" due port)
      (get-output-string port))

    (define (line-label line)
      (string-append (number->string (line-quantity line)) " x " (line-product line)))

    (define receipt-width 28)

    ;; Writes the label on the left of a row and the amount on the right.
    (define (write-row label cents port)
      (let* ((amount (format-money cents))
             (gap (max 1 (- receipt-width (string-length label) (string-length amount)))))
        (write-string (string-append label (make-string gap #\space) amount "\n") port)))

    (define (format-money cents)
      (let-values (((whole part) (truncate/ (abs cents) 100)))
        (string-append (if (negative? cents) "-" "")
                       (number->string whole)
                       (if (< part 10) ".0" ".")
                       (number->string part))))))
