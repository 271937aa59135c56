;;; Fills in a template and prints a table of aligned columns, through string ports.
(define-library (everyday report)
  (export run)
  (import (scheme base) (scheme char) (scheme write) (srfi 1))
  (begin
    (define-record-type entry
      (make-entry product quantity cents)
      entry?
      (product entry-product)
      (quantity entry-quantity)
      (cents entry-cents))

    (define products '#("bolt" "washer" "hinge" "bracket" "padlock" "chain" "hook"))

    (define (entries-for customer)
      (list-tabulate 20
                     (lambda (i)
                       (make-entry (vector-ref products (modulo (+ customer i) 7))
                                   (+ 1 (modulo (* customer i) 12))
                                   (+ 95 (* 135 i))))))

    (define (entry-total entry)
      (* (entry-quantity entry) (entry-cents entry)))

    (define (pad-left text width fill)
      (string-append (make-string (max 0 (- width (string-length text))) fill) text))

    (define (pad-right text width)
      (string-append text (make-string (max 0 (- width (string-length text))) #\space)))

    (define (money->string cents)
      (string-append (number->string (quotient cents 100))
                     "."
                     (pad-left (number->string (remainder cents 100)) 2 #\0)))

    (define (print-entry entry port)
      (write-string (pad-right (string-upcase (entry-product entry)) 12) port)
      (write-string (pad-left (number->string (entry-quantity entry)) 4 #\space) port)
      (write-string " x " port)
      (write-string (pad-left (money->string (entry-cents entry)) 8 #\space) port)
      (write-string (pad-left (money->string (entry-total entry)) 10 #\space) port)
      (newline port))

    (define (table entries)
      (let ((port (open-output-string)))
        (for-each (lambda (entry) (print-entry entry port)) entries)
        (get-output-string port)))

    (define (fill-in template fields)
      (let ((port (open-output-string)))
        (let loop ((i 0) (start #f))
          (if (= i (string-length template))
              (get-output-string port)
              (let ((c (string-ref template i)))
                (cond ((char=? c #\{) (loop (+ i 1) (+ i 1)))
                      ((char=? c #\})
                       (display (cdr (assoc (substring template start i) fields)) port)
                       (loop (+ i 1) #f))
                      (else (unless start (write-char c port))
                            (loop (+ i 1) start))))))))

    (define letter
      "Dear customer {id},\nyou ordered {count} items:\n{table}Please pay {total} within {days} days.\n")

    (define (statement customer)
      (let ((entries (entries-for customer)))
        (fill-in letter
                 `(("id" . ,customer)
                   ("count" . ,(length entries))
                   ("table" . ,(table entries))
                   ("total" . ,(money->string (fold + 0 (map entry-total entries))))
                   ("days" . 30)))))

    (define (digest text)
      (do ((i 0 (+ i 7))
           (sum (string-length text) (+ sum (char->integer (string-ref text i)))))
          ((>= i (string-length text)) sum)))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (digest (statement i))) 1000003)))
          ((= i n) sum)))))
