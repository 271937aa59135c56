;;; Takes the place of a program's import in Chez Scheme: R6RS, and what the programs use of R7RS.
(import (except (rnrs) define-record-type)
        (prefix (only (rnrs) define-record-type) r6rs:)
        (rnrs mutable-pairs)
        (rnrs mutable-strings)
        (prefix (chezscheme) chez:)
        (only (chezscheme) quotient remainder modulo make-parameter parameterize
              open-output-string get-output-string current-time time-second time-nanosecond))

;; The constructor must take every field, in order.
(define-syntax define-record-type
  (lambda (form)
    (define (field-clause field)
      (syntax-case field ()
        ((name getter) #'(immutable name getter))
        ((name getter setter) #'(mutable name getter setter))))
    (syntax-case form ()
      ((_ type (constructor argument ...) predicate field ...)
       #`(r6rs:define-record-type (type constructor predicate)
           (sealed #t)
           (nongenerative)
           (fields #,@(map field-clause #'(field ...))))))))

(define (write-string text port)
  (put-string port text))

(define (jiffies-per-second) 1000000000)

(define (current-jiffy)
  (let ((now (current-time 'time-monotonic)))
    (+ (* (time-second now) (jiffies-per-second)) (time-nanosecond now))))

