(import (scheme base) (scheme lazy) (r7rs-drafts procedural-fascicle)
        (salto conditions) (spec check))

(check (rec unused 5) 5)
(check ((rec depth (lambda (x) (if (pair? x) (+ 1 (depth (car x))) 0))) '(((a)))) 3)
(check (let ((ring (rec ring (vector 'item (delay ring))))) (eq? ring (force (vector-ref ring 1))))
       #t)

(check ((rec (digits n) (if (< n 10) 1 (+ 1 (digits (quotient n 10))))) 12345) 5)
(check ((rec (last . items) (if (null? (cdr items)) (car items) (apply last (cdr items)))) 1 2 3) 3)
(check ((rec (pad n . items) (if (= n 0) items (apply pad (- n 1) n items))) 2) '(1 2))
(check (let ((f (rec (me) me))) (eq? f (f))) #t)
(check (let ((name 'outer)) (rec (name) 1) name) 'outer)

(check-raises assertion-violation? (rec x (cons 1 x)))
(check-raises assertion-violation? (rec x (begin (set! x 1) 2)))
(check-raises assertion-violation? (rec x (force (delay x))))
(check-raises assertion-violation? (rec x (values 1 2)))

(done)
