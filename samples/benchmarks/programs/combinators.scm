;;; Closures: a pattern matcher put together from small procedures.
(import (scheme base))

;; A matcher takes a list, and returns what is left of it after a match, or #f.
(define (item wanted?)
  (lambda (items)
    (and (pair? items) (wanted? (car items)) (cdr items))))

(define (exactly value)
  (item (lambda (x) (eqv? x value))))

(define (then first second)
  (lambda (items)
    (let ((rest (first items)))
      (and rest (second rest)))))

(define (either first second)
  (lambda (items)
    (or (first items) (second items))))

(define (repeated matcher)
  (lambda (items)
    (let loop ((items items))
      (let ((rest (matcher items)))
        (if rest (loop rest) items)))))

(define (separated-by separator matcher)
  (then matcher (repeated (then (exactly separator) matcher))))

(define (expression items)
  (sum items))

(define operand
  (either (item number?)
          (then (exactly 'open) (then expression (exactly 'close)))))

(define sum
  (separated-by '+ (separated-by '* operand)))

(define (tokens depth)
  (if (zero? depth)
      '(1 * 2 + 3)
      (append '(open) (tokens (- depth 1)) '(close * 4 + open) (tokens (- depth 1)) '(close))))

(define (run size)
  (let ((input (append (tokens 6) '(+ close 5))))
    (do ((round 0 (+ round 1))
         (left-over 0 (+ left-over (length (expression input)))))
        ((= round size) left-over))))
