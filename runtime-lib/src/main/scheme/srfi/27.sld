;;; SRFI 27: sources of random numbers.
(define-library (srfi 27)
  (export random-integer random-real default-random-source make-random-source random-source?
          random-source-state-ref random-source-state-set!
          random-source-randomize! random-source-pseudo-randomize!
          random-source-make-integers random-source-make-reals)
  (import (scheme base) (salto conditions) (salto internal arguments) (salto internal random))
  (begin
    (define default-random-source (make-random-source))

    (define (random-integer limit) (next-integer default-random-source limit))

    (define (random-real) (next-real default-random-source))

    (define (check-source who source)
      (unless (random-source? source)
        (assertion-violation who "not a random source" source)))

    (define (random-source-make-integers source)
      (check-source 'random-source-make-integers source)
      (lambda (limit) (next-integer source limit)))

    (define (random-source-make-reals source . options)
      (check-source 'random-source-make-reals source)
      (let ((unit (optional 'random-source-make-reals options 0.5)))
        (cond ((not (and (real? unit) (< 0 unit 1)))
               (assertion-violation 'random-source-make-reals "not between 0 and 1" unit))
              ((exact? unit) (lambda () (next-fraction source unit)))
              ((>= unit (expt 2.0 -53)) (lambda () (next-real source)))
              (else (lambda () (next-fine-real source (exact unit)))))))

    (define (next-fraction source unit)
      (let ((steps (ceiling (/ unit))))
        (/ (+ 1 (next-integer source (- steps 1))) steps)))

    (define (next-fine-real source unit)
      (let ((rounded (inexact (next-fraction source unit))))
        (if (< rounded 1) rounded (next-fine-real source unit))))))
