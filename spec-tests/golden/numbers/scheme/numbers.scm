;; Loops and recursions on numbers.
(import (scheme base) (scheme read) (scheme write))

(define limit 4.0)

(define (triangle n)
  (if (zero? n) 0 (+ n (triangle (- n 1)))))

;; The steps that the Collatz sequence takes to reach 1.
(define (collatz-steps n steps)
  (cond ((= n 1) steps)
        ((even? n) (collatz-steps (quotient n 2) (+ steps 1)))
        (else (collatz-steps (+ (* 3 n) 1) (+ steps 1)))))

(define (escape-time cr ci)
  (let iterate ((zr 0.0) (zi 0.0) (count 0))
    (if (or (= count 100) (> (+ (* zr zr) (* zi zi)) limit))
        count
        (iterate (+ (- (* zr zr) (* zi zi)) cr) (+ (* 2.0 zr zi) ci) (+ count 1)))))

(define (reverse-in-place! items)
  (do ((low 0 (+ low 1))
       (high (- (vector-length items) 1) (- high 1)))
      ((>= low high) items)
    (let ((saved (vector-ref items low)))
      (vector-set! items low (vector-ref items high))
      (vector-set! items high saved))))

(write (list (triangle (read))
             (collatz-steps (read) 0)
             (escape-time (read) (read))
             (reverse-in-place! (vector 1 2 3))))
