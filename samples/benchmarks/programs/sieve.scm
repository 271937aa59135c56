;;; Integer loops over a bytevector: the sieve of Eratosthenes.
(import (scheme base))

(define (count-primes limit)
  (let ((crossed-out (make-bytevector limit 0)))
    (let scan ((n 2) (count 0))
      (cond ((= n limit) count)
            ((zero? (bytevector-u8-ref crossed-out n))
             (do ((multiple (* n n) (+ multiple n)))
                 ((>= multiple limit))
               (bytevector-u8-set! crossed-out multiple 1))
             (scan (+ n 1) (+ count 1)))
            (else (scan (+ n 1) count))))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (count-primes (+ 200000 round)))))
      ((= round size) total)))
