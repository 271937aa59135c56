;;; delay, delay-force, make-promise and force.
(import (scheme base) (scheme lazy) (spec check))

(check (notes-of (let ((p (delay (note! 'run 7))))
                   (note! 'made)
                   (note! (+ (force p) (force p)))))
       '(made run 14))
(check (let ((p (delay 1)))
         (list (promise? p) (promise? 1) (eq? p (make-promise p)) (force (make-promise 2))
               (promise? (force (delay p)))))
       '(#t #f #t 2 #t))

;; Promises linked by delay-force share one evaluation.
(check (notes-of (let* ((a (delay (note! 'once))) (b (delay-force a)) (c (delay-force b)))
                   (force c)
                   (force b)
                   (force a)))
       '(once))

;; When forcing is re-entered, the first result to arrive stays.
(check (letrec ((depth 0)
                (p (delay (let ((mine depth))
                            (set! depth (+ depth 1))
                            (if (< mine 3) (force p))
                            mine))))
         (force p))
       3)

;; A promise whose thunk failed is forced again.
(check (let* ((tries 0)
              (p (delay (begin (set! tries (+ tries 1)) (if (= tries 1) (raise 'early) tries)))))
         (guard (e (#t #f)) (force p))
         (force p))
       2)
(done)
