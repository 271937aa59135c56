(import (scheme base) (scheme read) (scheme write) (srfi 1) (srfi 27) (salto conditions)
        (spec check) (srfi-support))

(define (draw count next) (list-tabulate count (lambda (i) (next))))

(define (sample source)
  (let ((next (random-source-make-integers source)))
    (draw 5 (lambda () (next 1000000)))))

(define (indexed i j)
  (let ((source (make-random-source)))
    (random-source-pseudo-randomize! source i j)
    source))

(define (randomized)
  (let ((source (make-random-source)))
    (random-source-randomize! source)
    source))

;; Whether 3000 numbers from 0 to the limit fall about evenly into its thirds, and nowhere else.
(define (even-thirds? limit next)
  (let ((thirds (draw 3000 (lambda () (floor (/ (* 3 (next)) limit))))))
    (and (every (lambda (third) (<= 0 third 2)) thirds)
         (every (lambda (third) (< 880 (count (lambda (n) (= n third)) thirds) 1120)) '(0 1 2)))))

(define (through-text value)
  (let ((port (open-output-string)))
    (write value port)
    (read (open-input-string (get-output-string port)))))

(check-table
 ((map random-source? (list default-random-source (make-random-source) 1)) (#t #t #f))
 ((random-integer 1) 0)
 ((map (lambda (limit) (even-thirds? limit (lambda () (random-integer limit))))
       (list 3 (* 3 (expt 2 61)) (* 3 (expt 2 62)) (expt 10 40)))
  (#t #t #t #t))
 ((map (lambda (next) (even-thirds? 1 next))
       (list random-real
             (random-source-make-reals (make-random-source))
             (random-source-make-reals (make-random-source) 1e-30)))
  (#t #t #t))
 ((equal? (sample (make-random-source)) (sample (make-random-source))) #t)
 ((map (lambda (other) (equal? (sample (indexed 1 23)) (sample other)))
       (list (indexed 1 23) (indexed 12 3) (indexed 23 1)))
  (#t #f #f))
 ((equal? (sample (randomized)) (sample (randomized))) #f)
 ((let ((source (indexed 4 5)) (copy (make-random-source)))
    (sample source)
    (random-source-state-set! copy (through-text (random-source-state-ref source)))
    (equal? (sample source) (sample copy)))
  #t)
 ((lset= eqv? '(1/4 1/2 3/4) (draw 100 (random-source-make-reals (make-random-source) 1/4))) #t))

(check-raises assertion-violation? (random-integer 0))
(check-raises assertion-violation? (random-source-state-set! (make-random-source) '#(0 0 0 0)))
(check-raises assertion-violation? (random-source-make-reals default-random-source 1))
(done)
