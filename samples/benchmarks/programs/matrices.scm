;;; Vectors of floats: powers of a matrix whose rows sum to one.
(import (scheme base))

(define (tabulate n element)
  (let ((result (make-vector n 0.0)))
    (do ((i 0 (+ i 1)))
        ((= i n) result)
      (vector-set! result i (element i)))))

(define (product a b)
  (let ((n (vector-length a)))
    (tabulate n (lambda (i)
                  (let ((row (vector-ref a i)))
                    (tabulate n (lambda (j)
                                  (do ((k 0 (+ k 1))
                                       (sum 0.0 (+ sum (* (vector-ref row k)
                                                          (vector-ref (vector-ref b k) j)))))
                                      ((= k n) sum)))))))))

;; A walk on a ring that goes one or seven places on.
(define (transitions n)
  (tabulate n (lambda (i)
                (tabulate n (lambda (j)
                              (case (modulo (- j i) n)
                                ((1) 0.75)
                                ((7) 0.25)
                                (else 0.0)))))))

(define (run size)
  (let ((step (transitions 60)))
    (do ((round 0 (+ round 1))
         (power step (product power step)))
        ((= round size)
         (exact (floor (* 1e9 (vector-ref (vector-ref power 0) (modulo (+ size 1) 60)))))))))
