;;; Prices a shopping basket. Money is an exact number, so that nothing is lost to floating point;
;;; a rule is an ordinary procedure, so that new ones are made by combining old ones.
(define-library (com example pricing)
  (export subtotal multi-buy percent-off with-minimum-spend best-of weekly-offers bill receipt)
  (import (scheme base))

  ;; How Java sees this library. Other Schemes skip it.
  (cond-expand
    (salto
      (import (salto java))
      (begin
        (java-record Line <line>)
        (java-record Saving <saving> (amount (BigDecimal 2)))
        (java-record Bill <bill> (due (BigDecimal 2)))
        (java-signature (subtotal (List Line)) (BigDecimal 2))
        (java-signature (multi-buy String int int) Rule)
        (java-signature (percent-off int) Rule)
        (java-signature (with-minimum-spend BigDecimal Rule) Rule)
        (java-signature (best-of Rule Rule) Rule)
        (java-signature (weekly-offers) (List Rule))
        (java-signature (bill (List Line) (List Rule)) Bill)
        (java-signature (receipt (List Line) (List Rule)) String)))
    (else))

  (begin
    ;; So many of one product. A basket is a list of lines.
    (define-record-type <line>
      (make-line product unit-price quantity)
      line?
      (product line-product)
      (unit-price line-unit-price)
      (quantity line-quantity))

    ;; What a rule takes off, and the words for it on the receipt.
    (define-record-type <saving>
      (make-saving label amount)
      saving?
      (label saving-label)
      (amount saving-amount))

    ;; The savings made on a basket, and what is left to pay.
    (define-record-type <bill>
      (make-bill savings due)
      bill?
      (savings bill-savings)
      (due bill-due))

    ;; Rounds to whole cents. Half a cent goes to the even side.
    (define (round-to-cents amount)
      (/ (round (* amount 100)) 100))

    (define (line-price line)
      (unless (positive? (line-quantity line))
        (error "the quantity must be positive" (line-product line) (line-quantity line)))
      (round-to-cents (* (line-unit-price line) (line-quantity line))))

    ;; The price of the basket before any saving.
    (define (subtotal basket)
      (let sum ((lines basket) (amount 0))
        (if (null? lines)
            amount
            (sum (cdr lines) (+ amount (line-price (car lines)))))))

    ;; The basket's lines for a product.
    (define (lines-for product basket)
      (cond ((null? basket) '())
            ((string=? (line-product (car basket)) product)
             (cons (car basket) (lines-for product (cdr basket))))
            (else (lines-for product (cdr basket)))))

    ;;; Rules. A rule takes a basket and the amount still due, and returns a saving or false.

    ;; A rule such as "3 for 2" on one product. The free items count at their lowest price.
    (define ((multi-buy product taken paid) basket due)
      (define lines (lines-for product basket))
      (define groups (quotient (apply + (map line-quantity lines)) taken))
      (and (positive? groups)
           (let ((price (apply min (map line-unit-price lines))))
             (make-saving (string-append (number->string taken) " for " (number->string paid)
                                         " on " product)
                          (round-to-cents (* groups (- taken paid) price))))))

    ;; A rule that takes a percentage off what is still due.
    (define ((percent-off percent) basket due)
      (make-saving (string-append (number->string percent) "% off")
                   (round-to-cents (* due (/ percent 100)))))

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
            (best-of (with-minimum-spend 20 (percent-off 5))
                     (with-minimum-spend 50 (percent-off 10)))))

    ;; Applies the rules to the basket in turn.
    (define (bill basket rules)
      (let next ((rules rules) (due (subtotal basket)) (savings '()))
        (cond ((null? rules)
               (make-bill (reverse savings) due))
              (((car rules) basket due)
               => (lambda (saving)
                    (next (cdr rules) (- due (saving-amount saving)) (cons saving savings))))
              (else
               (next (cdr rules) due savings)))))

    ;; The text of a receipt: the lines, the savings and the total.
    (define (receipt basket rules)
      (define outcome (bill basket rules))
      (define port (open-output-string))
      (for-each (lambda (line) (write-row (line-label line) (line-price line) port))
                basket)
      (for-each (lambda (saving) (write-row (saving-label saving) (- (saving-amount saving)) port))
                (bill-savings outcome))
      (write-row "Total" (bill-due outcome) port)
      (get-output-string port))

    (define (line-label line)
      (string-append (number->string (line-quantity line)) " x " (line-product line)))

    (define receipt-width 28)

    ;; Writes the label on the left of a row and the amount on the right.
    (define (write-row label amount port)
      (let* ((money (format-money amount))
             (gap (max 1 (- receipt-width (string-length label) (string-length money)))))
        (write-string (string-append label (make-string gap #\space) money "\n") port)))

    (define (format-money amount)
      (let-values (((whole cents) (truncate/ (round (* (abs amount) 100)) 100)))
        (string-append (if (negative? amount) "-" "")
                       (number->string whole)
                       (if (< cents 10) ".0" ".")
                       (number->string cents))))))
