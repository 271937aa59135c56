;;; Escapes, in a program that has no general call/cc and so no resumption code.
(import (scheme base))

(define (show value)
  (write-string (if (symbol? value) (symbol->string value) (number->string value)))
  (newline))

(define (first-negative items)
  (call/cc (lambda (return)
             (for-each (lambda (item) (if (negative? item) (return item))) items)
             'none)))
(show (first-negative '(1 -2 -3)))
(show (first-negative '(1 2)))

(define (product tree)
  (call/cc (lambda (return)
             (let walk ((tree tree))
               (cond ((pair? tree) (* (walk (car tree)) (walk (cdr tree))))
                     ((null? tree) 1)
                     ((zero? tree) (return 'zero))
                     (else tree))))))
(show (product '((2 3) (4))))
(show (product '((2 (0)) not-a-number)))
(show (product (do ((i 0 (+ i 1)) (tree 0 (list tree))) ((= i 600000) tree))))

(show (call/cc (lambda (return)
                 (dynamic-wind (lambda () (show 'in))
                               (lambda () (vector-for-each (lambda (x) (return x)) '#(left)))
                               (lambda () (show 'out))))))

(show (call/cc (lambda (return)
                 (with-exception-handler (lambda (e) (return e)) (lambda () (raise 'handled))))))

(show (call-with-values (lambda () (call/cc (lambda (return) (+ 1 (return 20 22))))) +))
