;;; Lists: sorting with a comparison procedure and multiple values.
(import (scheme base))

(define (deal items)
  (let loop ((items items) (left '()) (right '()))
    (if (null? items)
        (values left right)
        (loop (cdr items) right (cons (car items) left)))))

(define (merge-lists before? a b)
  (cond ((null? a) b)
        ((null? b) a)
        ((before? (car b) (car a)) (cons (car b) (merge-lists before? a (cdr b))))
        (else (cons (car a) (merge-lists before? (cdr a) b)))))

(define (merge-sort before? items)
  (if (or (null? items) (null? (cdr items)))
      items
      (let-values (((left right) (deal items)))
        (merge-lists before? (merge-sort before? left) (merge-sort before? right)))))

(define (scrambled count seed)
  (do ((i 0 (+ i 1))
       (seed seed (modulo (+ (* seed 75) 74) 65537))
       (items '() (cons seed items)))
      ((= i count) items)))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (list-ref (merge-sort (if (even? round) < >) (scrambled 1000 round)) 100))))
      ((= round size) total)))
