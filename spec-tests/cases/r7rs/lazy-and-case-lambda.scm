(import (scheme base) (scheme case-lambda) (scheme lazy) (spec check))

(check (notes-of (let ((promise (delay (note! 'ran)))) (note! 'made) (force promise) (force promise)))
       '(made ran))
(check (list (promise? (delay 1)) (promise? 1) (force (make-promise 2)) (force (make-promise (delay 3))))
       '(#t #f 2 3))
(define (countdown n) (if (= n 0) (delay 'end) (delay-force (countdown (- n 1)))))
(check (force (countdown 100000)) 'end)

(define describe (case-lambda (() 'none) ((x) 'one) ((x . more) (length more))))
(check (list (describe) (describe 1) (describe 1 2 3)) '(none one 2))
(done)
