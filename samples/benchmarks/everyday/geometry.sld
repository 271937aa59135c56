;;; Casts rays at spheres: floats kept in records and passed through small procedures.
(define-library (everyday geometry)
  (export run)
  (import (scheme base) (scheme inexact))
  (begin
    (define-record-type vec
      (make-vec x y z)
      vec?
      (x vec-x)
      (y vec-y)
      (z vec-z))

    (define-record-type sphere
      (make-sphere centre radius)
      sphere?
      (centre sphere-centre)
      (radius sphere-radius))

    (define (vec- a b)
      (make-vec (- (vec-x a) (vec-x b)) (- (vec-y a) (vec-y b)) (- (vec-z a) (vec-z b))))

    (define (scale v factor)
      (make-vec (* (vec-x v) factor) (* (vec-y v) factor) (* (vec-z v) factor)))

    (define (dot a b)
      (+ (* (vec-x a) (vec-x b)) (* (vec-y a) (vec-y b)) (* (vec-z a) (vec-z b))))

    (define (normalize v)
      (scale v (/ 1.0 (sqrt (dot v v)))))

    (define light (normalize (make-vec 1.0 2.0 -2.0)))

    (define (scene shift)
      (map (lambda (i)
             (make-sphere (make-vec (- (* 1.5 i) 4.0) (- shift (* 0.25 i)) (+ 6.0 i))
                          (+ 0.75 (* 0.125 i))))
           '(0 1 2 3 4 5)))

    ;; The distance from the origin along a ray, or #f for a miss.
    (define (distance-to sphere direction)
      (let* ((centre (sphere-centre sphere))
             (along (dot centre direction))
             (gap (- (square (sphere-radius sphere)) (- (dot centre centre) (square along)))))
        (and (> gap 0.0) (- along (sqrt gap)))))

    (define (shade sphere point)
      (max 0.0 (dot light (normalize (vec- point (sphere-centre sphere))))))

    (define (brightness spheres direction)
      (let loop ((spheres spheres) (nearest #f) (least 1e9))
        (if (null? spheres)
            (if nearest (shade nearest (scale direction least)) 0.0)
            (let ((distance (distance-to (car spheres) direction)))
              (if (and distance (< distance least))
                  (loop (cdr spheres) (car spheres) distance)
                  (loop (cdr spheres) nearest least))))))

    (define (ray column row)
      (normalize (make-vec (- (/ (inexact column) 16.0) 1.0) (- (/ (inexact row) 16.0) 1.0) 1.5)))

    (define (render spheres)
      (do ((pixel 0 (+ pixel 1))
           (total 0.0 (+ total (brightness spheres (ray (remainder pixel 32) (quotient pixel 32))))))
          ((= pixel 1024) (exact (floor (* total 100.0))))))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (render (scene (* 0.125 (modulo i 16))))) 1000003)))
          ((= i n) sum)))))
