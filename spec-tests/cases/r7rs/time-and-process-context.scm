;;! args: first second
(import (scheme base) (scheme process-context) (scheme time) (spec check))

(define (wait-until second)
  (if (< (current-second) second) (wait-until second)))

(check (list (inexact? (current-second)) (> (current-second) 1.7e9)) '(#t #t))
(check (list (exact-integer? (current-jiffy)) (exact-integer? (jiffies-per-second))) '(#t #t))
(check (let ((start (current-jiffy)))
         (wait-until (+ (current-second) 0.02))
         (>= (/ (- (current-jiffy) start) (jiffies-per-second)) 1/100))
       #t)

(check (cdr (command-line)) '("first" "second"))
(check (get-environment-variable "SALTO_HAS_NO_SUCH_VARIABLE") #f)
(check (let ((variable (car (get-environment-variables))))
         (equal? (get-environment-variable (car variable)) (cdr variable)))
       #t)
(done)
