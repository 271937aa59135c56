(import (scheme base) (salto conditions) (spec check))

;; The inits are outside the region, and run from left to right.
(check (let () 'empty) 'empty)
(check (let ((a 1) (b 2)) (let ((a b) (b a)) (list a b))) '(2 1))
(check (let ((f (lambda () 'outer))) (let ((f (lambda () (list (f))))) (f))) '(outer))
(check (notes-of (let ((a (note! 1)) (unused (note! 2)) (c (note! 3))) (list c a))) '(1 2 3))
(check (let ((a 1)) (let ((b a)) (set! a 2) (list a b))) '(2 1))
(check (let ((a 1)) (define a 2) a) 2)

;; Named let: the name is visible in the body only, and a variable may shadow it.
(check (let ((walk 3)) (let walk ((n walk) (sum 0)) (if (= n 0) sum (walk (- n 1) (+ sum n))))) 6)
(check (let self ((self 'variable)) self) 'variable)
(check (let copy ((items '(1 2))) (if (null? items) '() (cons (- (car items)) (copy (cdr items)))))
       '(-1 -2))
(check (let ((escaped (let self ((n 0)) (if (= n 0) self (* n 2))))) (escaped 21)) 42)
(check (let self ((n 0)) (set! self (lambda (n) 'replaced)) (self 1)) 'replaced)
(check (let outer ((i 0) (pairs '()))
         (if (= i 3)
             (reverse pairs)
             (let inner ((j 0) (pairs pairs))
               (if (= j i)
                   (outer (+ i 1) pairs)
                   (inner (+ j 1) (cons (cons i j) pairs))))))
       '((1 . 0) (2 . 0) (2 . 1)))
(check-raises assertion-violation? (let self ((n 0)) (if (= n 0) (self 1 2) n)))

;; Each round has fresh locations.
(check (let loop ((i 0) (counters '()))
         (if (< i 2)
             (loop (+ i 1) (cons (lambda () (set! i (+ i 10)) i) counters))
             (map (lambda (next) (next) (next)) counters)))
       '(21 20))

;; A loop variable may leave the range of a Java long, or change its type.
(check (let loop ((n 1) (k 0)) (if (= k 70) n (loop (* n 2) (+ k 1)))) 1180591620717411303424)
(check (let loop ((n 9223372036854775806) (k 0)) (if (= k 3) n (loop (+ n 1) (+ k 1))))
       9223372036854775809)
(check (let loop ((x 0) (k 0)) (if (= k 2) x (loop (+ x 0.25) (+ k 1)))) 0.5)
(check (let loop ((x 0) (k (opaque 0))) (if (= k 0) x (loop (+ x 0.25) (- k 1)))) 0)

;; 4.2.5: let* binds in turn, and may repeat a name.
(check (let* () 'empty) 'empty)
(check (let* ((x 1) (x (+ x 1)) (y (* x 10)) (x (list x y))) x) '(2 20))
(check (let* ((x 1) (get (lambda () x)) (x 2)) (list (get) x)) '(1 2))
(check (let ((y 'outer)) (let* ((x y) (y 'inner)) (list x y))) '(outer inner))
(check (let ((x 'outer)) (let* () (define x 'inner) x) x) 'outer)

(done)
