(import (scheme base) (spec check))

;; Where definitions are allowed, begin splices.
(begin)
(begin
  (define width 3)
  (begin (define-syntax area (syntax-rules () ((_) (* width height)))))
  (set! width 4)
  (define height 5))
(check (area) 20)
(check (let () (begin) (begin (define a 1) (set! a 2)) (begin (define b (* a 2))) b) 4)
(check (when #t (begin (define a 1)) a) 1)

;; Elsewhere it is a sequence.
(check (notes-of (list (begin (note! 1) (note! 2)) (begin (note! 3)))) '(1 2 3))
(check (* 2 (begin (values) (values 1 2) 21)) 42)
(check (if (begin (note! 1) #f) 'yes 'no) 'no)
(check (begin 1 "two" 'three car (lambda () 4) width 5) 5)
(check-values (begin 0 (values 1 2)) 1 2)

(done)
