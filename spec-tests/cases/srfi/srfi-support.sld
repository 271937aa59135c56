(define-library (srfi-support)
  (export check-table all reentered)
  (import (scheme base) (spec check))
  (begin
    ;; Each row has an expression and, unquoted, its value. A failure shows the rows that are wrong.
    (define-syntax check-table
      (syntax-rules ()
        ((_ (expression expected) ...)
         (let ((compute (lambda () (list expression ...))))
           (check (wrong-rows '((expression expected) ...) (compute)) '())))))

    (define (wrong-rows rows results)
      (apply append
             (map (lambda (row result)
                    (if (equal? (cadr row) result) '() (list (list (car row) 'gave result))))
                  rows
                  results)))

    ;; The values of an expression, as a list.
    (define-syntax all
      (syntax-rules ()
        ((_ expression) (let-values ((results expression)) results))))

    ;; Calls `use` with a procedure that returns its argument. Its first call on `item` later
    ;; returns a second time, with `replacement`. Gives both results of `use`.
    (define (reentered item replacement use)
      (let* ((again #f)
             (results '())
             (result (use (lambda (value)
                            (if (and (not again) (equal? value item))
                                (call/cc (lambda (k) (set! again k) value))
                                value)))))
        (set! results (cons result results))
        (if (null? (cdr results))
            (again replacement)
            (reverse results))))))
