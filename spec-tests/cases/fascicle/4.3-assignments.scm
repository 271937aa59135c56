(import (scheme base) (r7rs-drafts procedural-fascicle) (salto conditions) (spec check))

;; 4.3.1: set! changes the location, for everything that shares it, and gives one value.
(define global 0)
(check (begin (set! global (+ global 5)) global) 5)
(check (let ((x 1)) (length (call-with-values (lambda () (set! x 2)) list))) 1)
(check (let ((x 1)) (length (list (set! x 2) (set! global x)))) 2)
(check (let* ((x 0) (put (lambda (v) (set! x v))) (get (lambda () x))) (put 7) (list x (get)))
       '(7 7))
(check (let ((x 1)) (set! x (begin (set! x 2) (+ x 1))) x) 3)
(check (let ((x 1)) (set! x 1.5) (set! x (list x)) x) '(1.5))
(check (let ((x 0)) (guard (e (#t x)) (set! x 1) (raise 'stop) (set! x 2))) 1)

;; What a test showed about a variable ends with an assignment.
(check-raises assertion-violation? (let ((x (opaque '(1)))) (and (pair? x) (set! x 5) (car x))))
(check (let* ((x (opaque '(1))) (change! (opaque (lambda () (set! x '(2))))))
         (and (pair? x) (begin (change!) (car x))))
       2)

;; 4.3.2: set!-values.
(check (let ((a 1) (b 2)) (set!-values (a b) (values b a)) (list a b)) '(2 1))
(check (let ((a 0) (b 0)) (set!-values (a . b) ((opaque values) 1 2 3)) (list a b)) '(1 (2 3)))
(check (let ((a 0)) (set!-values a (values)) a) '())
(check (let ((a 0)) (set!-values (global a) (floor/ 9 2)) (list global a)) '(4 1))
(check (notes-of (set!-values () (begin (note! 'ran) (values)))) '(ran))
(check-raises assertion-violation? (let ((a 0) (b 0)) (set!-values (a b) 1)))
(check-raises assertion-violation? (set!-values (global) (values 1 2)))
(check global 4)

(done)
