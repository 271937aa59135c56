;;; Accumulators: procedures that take items, and give their result for an end-of-file object.

(define (make-accumulator combine state finish)
  (lambda (item)
    (if (eof-object? item)
        (finish state)
        (set! state (combine item state)))))

(define (count-accumulator) (make-accumulator (lambda (item total) (+ total 1)) 0 values))
(define (sum-accumulator) (make-accumulator + 0 values))
(define (product-accumulator) (make-accumulator * 1 values))

(define (collector convert)
  (make-accumulator cons '() (lambda (items) (convert (reverse items)))))

(define (list-accumulator) (collector values))
(define (vector-accumulator) (collector list->vector))
(define (string-accumulator) (collector list->string))
(define (bytevector-accumulator) (collector (lambda (bytes) (apply bytevector bytes))))
(define (reverse-list-accumulator) (make-accumulator cons '() values))
(define (reverse-vector-accumulator) (make-accumulator cons '() list->vector))

(define (filler store! target at)
  (make-accumulator (lambda (item index)
                      (store! target index item)
                      (+ index 1))
                    at
                    (lambda (index) target)))

(define (vector-accumulator! target at) (filler vector-set! target at))
(define (bytevector-accumulator! target at) (filler bytevector-u8-set! target at))
