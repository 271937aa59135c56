;;; Checks submitted forms against a schema. About a third are refused, by raise or by error.
(define-library (everyday validation)
  (export run)
  (import (scheme base) (scheme char) (srfi 1))
  (begin
    (define-record-type refusal
      (make-refusal field reason)
      refusal?
      (field refusal-field)
      (reason refusal-reason))

    (define (refuse field reason)
      (raise (make-refusal field reason)))

    (define (text-of-length least most)
      (lambda (field text)
        (unless (<= least (string-length text) most)
          (refuse field "has the wrong length"))))

    (define (integer-between least most)
      (lambda (field text)
        (let ((number (string->number text)))
          (cond ((not number) (error "not a number" field text))
                ((not (<= least number most)) (refuse field "is out of range"))))))

    (define (one-of . choices)
      (lambda (field text)
        (unless (member text choices)
          (refuse field "is not a choice"))))

    (define (address-char? c)
      (or (char-alphabetic? c) (char-numeric? c) (memv c '(#\. #\@))))

    (define (address field text)
      (let ((chars (string->list text)))
        (unless (and (every address-char? chars)
                     (= 1 (count (lambda (c) (char=? c #\@)) chars)))
          (refuse field "is not an address"))))

    (define schema
      `((name ,(text-of-length 2 20))
        (email ,(text-of-length 5 40) ,address)
        (age ,(integer-between 18 110))
        (plan ,(one-of "free" "team" "business"))))

    (define (validate form)
      (for-each (lambda (entry)
                  (let* ((field (car entry))
                         (given (or (assq field form) (refuse field "is missing"))))
                    (for-each (lambda (check) (check field (cdr given))) (cdr entry))))
                schema))

    (define (form-for i)
      (let ((name (string-append "user" (number->string (modulo i 1000)))))
        `((name . ,name)
          (email . ,(string-append name (if (zero? (modulo i 11)) " at " "@") "example.org"))
          (age . ,(if (zero? (modulo i 13)) "unknown" (number->string (+ 12 (modulo i 70)))))
          (plan . ,(if (zero? (modulo i 17)) "gold" "team")))))

    (define (score form)
      (guard (problem ((refusal? problem) (string-length (refusal-reason problem)))
                      ((error-object? problem) (string-length (error-object-message problem))))
        (validate form)
        1))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (score (form-for i))) 1000003)))
          ((= i n) sum)))))
