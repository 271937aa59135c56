(import (scheme base) (salto conditions) (spec check))

(define (count-to n)
  (apply values (let loop ((n n) (items '())) (if (= n 0) items (loop (- n 1) (cons n items))))))

(check (let-values () 'empty) 'empty)
(check (let-values ((() (count-to 0)) ((a) (count-to 1)) ((b . c) (count-to 3)) (d (count-to 2)))
         (list a b c d))
       '(1 1 (2 3) (1 2)))
(check (let-values ((all 'one) ((a . none) 'two)) (list all a none)) '((one) two ()))

;; The inits are outside the region.
(check (let ((a 1) (b 2))
         (let-values (((a b) (values b a)) ((c) (list a b)))
           (list a b c)))
       '(2 1 (1 2)))
(check (notes-of (let-values (((a b) (values (note! 1) (note! 2))) (c (note! 3))) c)) '(1 2 3))
(check (let-values (((a b) (count-to 2)))
         (define (bump!) (set! a (+ a b)))
         (bump!)
         (bump!)
         a)
       5)
(check (let-values (((a b) (if (opaque #f) (values 1 2) (floor/ -7 2)))) (list a b)) '(-4 1))

(check-raises assertion-violation? (let-values (((a b) (count-to 3))) a))
(check-raises assertion-violation? (let-values (((a b) (values 1))) a))
(check-raises assertion-violation? (let-values (((a) (count-to 0))) 'unused))
(check-raises assertion-violation? (let-values ((() (count-to 1))) 'unused))
(check-raises assertion-violation? (let-values (((a b . c) (count-to 1))) a))
(check-raises assertion-violation? (let-values (((a b c) (floor/ 7 2))) a))

;; 4.2.7: let*-values binds in turn, and may repeat a name.
(check (let*-values () (define x 'empty) x) 'empty)
(check (let*-values (((a b) (count-to 2)) ((a b) (values b a)) (a (values a b))) (list a b))
       '((2 1) 1))
(check-raises assertion-violation? (let*-values (((a) 1) ((b c) a)) b))

(done)
