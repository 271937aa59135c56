;; Records and vectors that importers reach by exports and by macros.
(define-library (parts shapes)
  (export make-box box-width box-height box-area square-box box-of widen!
          mark! marks spoil-weights! total-weight)
  (import (scheme base))
  (begin
    (define-record-type box (make-box width height) box?
      (width box-width set-box-width!)
      (height box-height))
    (define (square-box side) (make-box (* side 1.0) (* side 1.0)))
    (define (box-area box) (* 1.0 (box-width box) (box-height box)))
    (define-syntax box-of (syntax-rules () ((_ side) (make-box side side))))
    (define-syntax widen! (syntax-rules () ((_ box width) (set-box-width! box width))))

    (define all-marks (make-vector 2 0))
    (define (mark! i) (vector-set! all-marks i 1))
    (define (marks) all-marks)

    (define weights (make-vector 2 1))
    (define (total-weight) (+ (vector-ref weights 0) (vector-ref weights 1)))
    (define-syntax spoil-weights! (syntax-rules () ((_) (vector-set! weights 0 1/2))))))
