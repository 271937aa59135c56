(import (scheme base) (scheme complex) (scheme inexact) (spec check))

(define pi 3.141592653589793)
(check-near (+ (sin (/ pi 6)) (cos (/ pi 3)) (tan (/ pi 4))) 2)
(check-near (+ (asin 1) (acos 0) (atan 1) (atan 1 -1)) (* 2 pi))
(check-near (+ (log (exp 3)) (log 81 3)) 7)
(check (list (sqrt 49) (sqrt 2.25) (sqrt -9)) '(7 1.5 +3i))
(check (map (lambda (is?) (map is? '(1 +inf.0 +nan.0))) (list finite? infinite? nan?))
       '((#t #f #f) (#f #t #f) (#f #f #t)))

(check (list (make-rectangular 1 2) (real-part 5-12i) (imag-part 5-12i) (* +i +i)) '(1+2i 5 -12 -1))
(check-near (magnitude 5-12i) 13)
(check-near (angle (make-polar 2 0.75)) 0.75)
(done)
