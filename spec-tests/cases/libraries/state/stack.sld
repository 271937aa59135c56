(define-library (state stack)
  (export push! top depth make-frame frame? frame-size set-frame-size! gather both)
  (import (scheme base) (scheme case-lambda))
  (begin
    (define items '())
    (define (checked item) (or item (error "cannot push" item)))
    (define-syntax update! (syntax-rules () ((_ value) (set! items value))))
    (define-syntax push! (syntax-rules () ((_ item) (update! (cons (checked item) items)))))
    (define-syntax top (syntax-rules () ((_) (car items))))
    (define (depth) (length items))

    (define-record-type frame (make-frame size) frame? (size frame-size set-frame-size!))
    (define gather
      (case-lambda (() 'none) ((a) (list 'one a)) ((a b . more) more)))
    (define (both x) (values x x))))
