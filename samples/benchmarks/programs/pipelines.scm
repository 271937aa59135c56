;;; Lists: map, apply, append and folds with small lambdas.
(import (scheme base))

(define (keep wanted? items)
  (cond ((null? items) '())
        ((wanted? (car items)) (cons (car items) (keep wanted? (cdr items))))
        (else (keep wanted? (cdr items)))))

(define (fold-list combine seed items)
  (if (null? items)
      seed
      (fold-list combine (combine seed (car items)) (cdr items))))

(define (range start end)
  (if (= start end) '() (cons start (range (+ start 1) end))))

(define (score offset)
  (let* ((rows (map (lambda (n) (range n (+ n 8))) (range offset (+ offset 30))))
         (columns (apply map list rows))
         (weighted (map (lambda (column weight) (map (lambda (x) (* x weight)) column))
                        columns
                        (range 1 9)))
         (chosen (keep (lambda (x) (zero? (remainder x 3))) (apply append weighted))))
    (+ (fold-list max 0 chosen)
       (apply + (reverse chosen)))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (score (modulo round 100)))))
      ((= round size) total)))
