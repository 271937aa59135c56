;;; Floats in mutable records: planets that attract each other in a plane.
(import (scheme base) (scheme inexact))

(define-record-type planet
  (make-planet mass x y vx vy)
  planet?
  (mass planet-mass)
  (x planet-x set-planet-x!)
  (y planet-y set-planet-y!)
  (vx planet-vx set-planet-vx!)
  (vy planet-vy set-planet-vy!))

(define time-step 0.001)

(define (attract! a b)
  (let* ((dx (- (planet-x b) (planet-x a)))
         (dy (- (planet-y b) (planet-y a)))
         (squared (+ (* dx dx) (* dy dy)))
         (pull (/ time-step (* squared (sqrt squared)))))
    (accelerate! a dx dy (* pull (planet-mass b)))
    (accelerate! b dx dy (- (* pull (planet-mass a))))))

(define (accelerate! p dx dy factor)
  (set-planet-vx! p (+ (planet-vx p) (* dx factor)))
  (set-planet-vy! p (+ (planet-vy p) (* dy factor))))

(define (move! p)
  (set-planet-x! p (+ (planet-x p) (* time-step (planet-vx p))))
  (set-planet-y! p (+ (planet-y p) (* time-step (planet-vy p)))))

(define (advance! planets)
  (do ((rest planets (cdr rest)))
      ((null? rest))
    (for-each (lambda (other) (attract! (car rest) other)) (cdr rest)))
  (for-each move! planets))

(define (in-orbit radius)
  (make-planet 0.0001 radius 0.0 0.0 (sqrt (/ 1.0 radius))))

(define (run size)
  (let ((planets (cons (make-planet 1.0 0.0 0.0 0.0 0.0) (map in-orbit '(1.0 1.7 2.9 4.3)))))
    (do ((step 0 (+ step 1)))
        ((= step size))
      (advance! planets))
    (exact (round (* 1e6 (planet-x (cadr planets)))))))
