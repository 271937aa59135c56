;;; Escapes: raise and guard, through dynamic-wind and parameterize.
(import (scheme base))

(define limit (make-parameter 100))
(define cleanups 0)

(define (validate amount)
  (cond ((> amount (limit)) (raise amount))
        ((zero? amount) (raise 'empty))
        (else amount)))

(define (attempt amount)
  (guard (problem ((number? problem) (- problem))
                  ((symbol? problem) 1))
    (dynamic-wind
     (lambda () #f)
     (lambda ()
       (parameterize ((limit 6))
         (* 2 (validate amount))))
     (lambda () (set! cleanups (+ cleanups 1))))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (attempt (modulo round 10)))))
      ((= round size) (+ total cleanups))))
