;;; Float loops: the escape times of a square of points.
(import (scheme base))

(define (escape-time cx cy)
  (let loop ((x 0.0) (y 0.0) (time 0))
    (if (or (= time 200) (> (+ (* x x) (* y y)) 4.0))
        time
        (loop (+ (- (* x x) (* y y)) cx)
              (+ (* 2.0 x y) cy)
              (+ time 1)))))

(define (run size)
  (let ((step (/ 3.0 (inexact size))))
    (do ((row 0 (+ row 1))
         (total 0 (do ((column 0 (+ column 1))
                       (total total (+ total (escape-time (- (* (inexact column) step) 2.0)
                                                          (- (* (inexact row) step) 1.5)))))
                      ((= column size) total))))
        ((= row size) total))))
