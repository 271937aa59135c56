;;; Computes the value of a parsed formula.
(define-library (com example calculator evaluator)
  (export evaluate)
  (import (scheme base) (scheme cxr))
  (begin
    ;; The value of a tree, given an association list from names to values.
    (define (evaluate tree variables)
      (cond ((number? tree) tree)
            ((symbol? tree) (look-up tree variables))
            (else
             (case (car tree)
               ((negate)
                (- (evaluate (cadr tree) variables)))
               ((let)
                (define value (evaluate (caddr tree) variables))
                (evaluate (cadddr tree) (cons (cons (cadr tree) value) variables)))
               (else
                (operate (car tree)
                         (evaluate (cadr tree) variables)
                         (evaluate (caddr tree) variables)))))))

    (define (look-up name variables)
      (cond ((assq name variables) => cdr)
            (else (error "unknown name" name))))

    (define (operate operator left right)
      (case operator
        ((#\+) (+ left right))
        ((#\-) (- left right))
        ((#\*) (* left right))
        ((#\/) (if (zero? right) (error "cannot divide by zero" left) (/ left right)))
        (else (expt left right))))))
