(import (scheme base) (scheme case-lambda) (scheme lazy) (spec check))

(check (notes-of (let ((promise (delay (note! 'ran)))) (note! 'made) (force promise) (force promise)))
       '(made ran))
(check (list (promise? (delay 1)) (promise? 1) (force (make-promise 2)) (force (make-promise (delay 3))))
       '(#t #f 2 3))
(define (countdown n) (if (= n 0) (delay 'end) (delay-force (countdown (- n 1)))))
(check (force (countdown 100000)) 'end)

;; A procedure is a value like any other, and is not called.
(check (map force (list (make-promise car) (delay car) (delay-force (delay car)))) (list car car car))
(check (promise? (force (delay (delay 1)))) #t)

;; Promises that stand for one another share one run of the thunk, whichever is forced first.
(define (forced-in-order pick)
  (let* ((inner (delay (note! 'ran car)))
         (middle (delay-force inner))
         (outer (delay-force middle)))
    (for-each (lambda (promise) (note! (eq? (force promise) car))) (pick (list inner middle outer)))))
(check (notes-of (forced-in-order values)) '(ran #t #t #t))
(check (notes-of (forced-in-order reverse)) '(ran #t #t #t))

;; They go on sharing when the first runs fail.
(check (let* ((runs 0)
              (inner (delay (begin (set! runs (+ runs 1)) (if (< runs 3) (raise 'failed) runs))))
              (left (delay-force inner))
              (right (delay-force inner)))
         (define (try promise) (guard (raised (#t raised)) (force promise)))
         (let* ((first (try left)) (second (try right)) (third (try left)))
           (list first second third (try inner) (try right))))
       '(failed failed 3 3 3))

;; The run that ends first gives the value.
(check (letrec ((runs 0)
                (promise (delay (let ((run (begin (set! runs (+ runs 1)) runs)))
                                  (when (< run 3) (force promise))
                                  run))))
         (force promise))
       3)

(define describe (case-lambda (() 'none) ((x) 'one) ((x . more) (length more))))
(check (list (describe) (describe 1) (describe 1 2 3)) '(none one 2))
(done)
