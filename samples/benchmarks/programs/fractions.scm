;;; Exact rationals: Bernoulli numbers, by the Akiyama-Tanigawa triangle.
(import (scheme base))

(define (bernoulli n)
  (let ((row (make-vector (+ n 1) 0)))
    (do ((m 0 (+ m 1)))
        ((> m n) (vector-ref row 0))
      (vector-set! row m (/ 1 (+ m 1)))
      (do ((j m (- j 1)))
          ((zero? j))
        (vector-set! row (- j 1) (* j (- (vector-ref row (- j 1)) (vector-ref row j))))))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (bernoulli (* 2 (modulo round 40))))))
      ((= round size) (modulo (numerator total) 1000000007))))
