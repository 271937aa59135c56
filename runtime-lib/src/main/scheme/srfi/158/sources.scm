;;; Making generators.

(define (list->generator items)
  (lambda ()
    (if (null? items)
        (eof-object)
        (let ((item (car items)))
          (set! items (cdr items))
          item))))

(define (generator . items) (list->generator items))

(define (circular-generator item . items)
  (let ((cycle (cons item items)))
    (set-cdr! (list-tail cycle (length items)) cycle)
    (list->generator cycle)))

;; Each number is computed from the start, so that rounding errors do not add up.
(define (progression start step more?)
  (let ((index 0))
    (lambda ()
      (let ((number (+ start (* index step))))
        (cond ((more? index number)
               (set! index (+ index 1))
               number)
              (else (eof-object)))))))

(define make-iota-generator
  (case-lambda
    ((count) (make-iota-generator count 0 1))
    ((count start) (make-iota-generator count start 1))
    ((count start step) (progression start step (lambda (index number) (< index count))))))

(define make-range-generator
  (case-lambda
    ((start) (make-range-generator start #f 1))
    ((start end) (make-range-generator start end 1))
    ((start end step)
     (progression start step (lambda (index number) (or (not end) (< number end)))))))

(define (indexed-generator ref sequence index stop step)
  (lambda ()
    (if (= index stop)
        (eof-object)
        (let ((item (ref sequence index)))
          (set! index (+ index step))
          item))))

(define (vector->generator items . bounds)
  (let-range (start end) ('vector->generator bounds (vector-length items))
    (indexed-generator vector-ref items start end 1)))

(define (string->generator text . bounds)
  (let-range (start end) ('string->generator bounds (string-length text))
    (indexed-generator string-ref text start end 1)))

(define (bytevector->generator bytes . bounds)
  (let-range (start end) ('bytevector->generator bounds (bytevector-length bytes))
    (indexed-generator bytevector-u8-ref bytes start end 1)))

(define (reverse-vector->generator items . bounds)
  (let-range (start end) ('reverse-vector->generator bounds (vector-length items))
    (indexed-generator vector-ref items (- end 1) (- start 1) -1)))

(define (make-coroutine-generator produce)
  (define consumer #f)
  (define (yield item)
    (call/cc (lambda (producer)
               (set! resume producer)
               (consumer item))))
  (define resume
    (lambda (ignored)
      (produce yield)
      (set! resume #f)
      (consumer (eof-object))))
  (lambda ()
    (if resume
        (call/cc (lambda (caller)
                   (set! consumer caller)
                   (resume (if #f #f))))
        (eof-object))))

(define (make-for-each-generator for-each collection)
  (make-coroutine-generator (lambda (yield) (for-each yield collection))))

(define (make-unfold-generator stop? make-item next seed)
  (let ((finished? #f))
    (lambda ()
      (cond ((or finished? (stop? seed))
             (set! finished? #t)
             (eof-object))
            (else
             (let ((item (make-item seed)))
               (set! seed (next seed))
               item))))))
