;;; What a service might be asked to do, well or badly.
(define-library (service requests)
  (export sum-of-squares fail spin spin-beneath bounce branch walk-ring nap endless largest
          factorial open-extents)
  (import (scheme base) (srfi 1) (srfi 125) (srfi 230) (salto java))
  (begin
    (define-java java-abs (static Math abs long))
    (define-java sleep (static Thread sleep long))

    (define squares (make-hash-table eqv? 'thread-safe))
    (define scale (make-parameter 1))

    ;; Counts the calls in progress, so that a missed after thunk shows.
    (define extents (make-atomic-fxbox 0))
    (define (open-extents) (atomic-fxbox-ref extents))
    (define (counted thunk)
      (dynamic-wind (lambda () (atomic-fxbox+/fetch! extents 1))
                    thunk
                    (lambda () (atomic-fxbox-/fetch! extents 1))))

    (define (sum-of-squares n factor)
      (define (sum n)
        (if (= n 0)
            0
            (+ (* (scale) (hash-table-intern! squares n (lambda () (* n n)))) (sum (- n 1)))))
      (parameterize ((scale factor))
        (counted (lambda () (sum n)))))

    (define (beneath n thunk) (if (= n 0) (thunk) (+ 1 (beneath (- n 1) thunk))))
    (define (fail depth) (counted (lambda () (beneath depth (lambda () (error "refused" depth))))))

    ;; It raises again from the outside: the trace of an error so deep takes long to make.
    (define (endless)
      (guard (problem (#t (raise problem)))
        (counted (lambda () (let down ((n 0)) (+ 1 (down (+ n 1))))))))

    (define (spin) (let loop ((i 0)) (loop (+ i 1))))
    (define (spin-beneath depth started)
      (counted (lambda () (beneath depth (lambda () (started) (spin))))))
    (define (bounce) (ping 0))
    (define (ping n) (pong (+ n 1)))
    (define (pong n) (ping (- n 1)))
    (define (branch n) (if (< n 2) 1 (+ (branch (- n 1)) (branch (- n 2)))))
    ;; All its work is on the way back.
    (define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
    (define (walk-ring) (counted (lambda () (find negative? (circular-list 1 2 3)))))
    (define (nap) (guard (problem (#t (nap))) (sleep 100000)))

    ;; A level of recursion with a call of Java in it.
    (define (largest n)
      (if (= n 0) 0 (let ((rest (largest (- n 1)))) (max (java-abs n) rest))))))
