;; Private definitions of a top-level form get fresh locations each time that it runs.
(import (scheme base) (spec check))

(define early
  (let ((count 0))
    (define (bump!) (set! count (+ count 1)) count)
    (lambda () (bump!))))

(define again #f)
(define counters '())
(call/cc (lambda (k) (set! again k)))

(define late
  (let ((count 0))
    (lambda () (set! count (+ count 1)) count)))

(set! counters (cons late counters))
(late)
(early)
(when (null? (cdr counters))
  (late)
  (again #f))

(check (map (lambda (counter) (counter)) counters) '(2 3))
(check (early) 3)

(done)
