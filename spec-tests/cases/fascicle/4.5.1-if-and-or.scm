(import (scheme base) (spec check))

;; Only #f is false.
(check (map (lambda (x) (if x 1 0)) (list #f #t 0 0.0 '() "" 'nil (vector) #\null))
       '(0 1 1 1 1 1 1 1 1))
(check (list (if 0 'yes 'no) (if '() 'yes 'no) (if #f 'yes 'no)) '(yes yes no))
(check (list (if (+ (opaque 0) 0) 'yes 'no) (if (* (opaque 0.0) 1.0) 'yes 'no)) '(yes yes))
(check (notes-of (if (note! 'test #t) (note! 'then) (note! 'else))) '(test then))
(check (notes-of (if (note! 'test #f) (note! 'then) (note! 'else))) '(test else))
(check (notes-of (if (note! 'test #f) (note! 'then))) '(test))
(check (notes-of (if (note! 'test) 1 1)) '(test))
(check (length (list (if (opaque #f) 1))) 1)

;; The arms keep their own types, where Java's conditional would convert one.
(check (map (lambda (x) (if x 1 2.5)) '(#t #f)) '(1 2.5))
(check (map (lambda (x) (if x #\a 98)) '(#t #f)) '(#\a 98))
(check (map (lambda (x) (if (if x #f #t) (< 1 2) 0)) '(#t #f)) '(0 #t))

;; A comparison with NaN is false both ways round.
(check (let ((x (opaque +nan.0))) (list (if (not (< x 1.0)) 'a 'b) (if (>= x 1.0) 'a 'b))) '(a b))

;; 4.5.2: and.
(check (list (and) (and 1) (and 1 2) (and 1 #f 3) (and (opaque 1) (opaque 'last))) '(#t 1 2 #f last))
(check (notes-of (and (note! 1) (note! 2 #f) (note! 3))) '(1 2))
(check (and (pair? (opaque 1)) (car (opaque 1))) #f)

;; 4.5.3: or.
(check (list (or) (or 1) (or #f 2) (or #f #f) (or (opaque 'first) 2)) '(#f 1 2 #f first))
(check (notes-of (or (note! 1 #f) (note! 2) (note! 3))) '(1 2))
(check (or (< (opaque 2) 1) (memv 2 '(1 2)) (error "not reached")) '(2))
(check (let ((x 1)) (or (begin (set! x 2) #f) x)) 2)
(check (let ((x 'user) (t 'names) (temp 'survive)) (or #f (list x t temp))) '(user names survive))

;; Together, with statements inside the tests.
(define (table f) (list (f #f #f) (f #f 'b) (f 'a #f) (f 'a 'b)))
(check (table (lambda (a b) (or (and a (not b)) (and (not a) b)))) '(#f b #t #f))
(check (table (lambda (a b) (if (and (or a b) (not (and a b))) 1 0))) '(0 1 1 0))
(check (table (lambda (a b)
                (if (or (let ((c a)) (note! c) c) (let loop ((n 2)) (if (= n 0) b (loop (- n 1)))))
                    1
                    0)))
       '(0 1 1 1))

(done)
