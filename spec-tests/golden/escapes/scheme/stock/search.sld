;;; Escapes and guard, none of which needs resumption code.
(define-library (stock search)
  (export first-short first-label count-or)
  (import (scheme base))
  (begin
    ;; The first count that is below the minimum, or #f.
    (define (first-short counts minimum)
      (call/cc (lambda (return)
                 (for-each (lambda (count) (if (< count minimum) (return count))) counts)
                 #f)))

    ;; The leftmost symbol in a tree, or #f.
    (define (first-label tree)
      (call/cc (lambda (found)
                 (let walk ((tree tree))
                   (cond ((pair? tree) (walk (car tree)) (walk (cdr tree)))
                         ((symbol? tree) (found tree))))
                 #f)))

    ;; What lookup gives, or the fallback if it fails.
    (define (count-or fallback lookup)
      (guard (problem ((error-object? problem) fallback))
        (lookup)))))
