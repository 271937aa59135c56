;;; Argument checks that the SRFI libraries share. `who` names the procedure in the error.
(define-library (salto internal arguments)
  (export check-index optional let-range)
  (import (scheme base) (salto conditions))
  (begin
    ;; Gives back the value, which must be a non-negative exact integer.
    (define (check-index who value)
      (if (and (exact-integer? value) (>= value 0))
          value
          (assertion-violation who "not a non-negative exact integer" value)))

    ;; The only element of a list of optional arguments, or the default if it is empty.
    (define (optional who arguments default)
      (cond ((null? arguments) default)
            ((null? (cdr arguments)) (car arguments))
            (else (assertion-violation who "too many arguments" (cdr arguments)))))

    (define (check-bound who index low high)
      (if (and (exact-integer? index) (<= low index high))
          index
          (assertion-violation who "index out of range" index)))

    (define (range-start who bounds size)
      (if (null? bounds) 0 (check-bound who (car bounds) 0 size)))

    (define (range-end who bounds start size)
      (if (null? bounds) size (check-bound who (optional who (cdr bounds) size) start size)))

    ;; Binds start and end from a list of up to two optional bounds on a sequence of that size.
    (define-syntax let-range
      (syntax-rules ()
        ((_ (start end) (who bounds size) body ...)
         (let* ((start (range-start who bounds size))
                (end (range-end who bounds start size)))
           body ...))))))
