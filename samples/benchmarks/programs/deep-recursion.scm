;;; Recursion a million calls deep, building and consuming lists.
(import (scheme base))

(define (count-from n end)
  (if (= n end)
      '()
      (cons n (count-from (+ n 1) end))))

(define (fold-from-right combine seed items)
  (if (null? items)
      seed
      (combine (car items) (fold-from-right combine seed (cdr items)))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (fold-from-right - round (count-from 0 1000000)))))
      ((= round size) total)))
