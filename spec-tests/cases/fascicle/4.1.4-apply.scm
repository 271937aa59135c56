(import (scheme base) (salto conditions) (spec check))

(check (apply list '()) '())
(check (apply list 1 2 '(3 4)) '(1 2 3 4))
(check (apply list '(1) '((2))) '((1) (2)))
(check (apply (lambda (a b . c) (list c b a)) 1 '(2 3)) '((3) 2 1))
(check (apply apply - 10 '((1 2))) 7)
(check ((opaque apply) string-append "a" '("b" "c")) "abc")
(check (apply map list '((1 2) (3 4))) '((1 3) (2 4)))
(check (apply + (make-list 100000 2)) 200000)
(check-values (apply values 1 '(2)) 1 2)
(check (let ((items (list 1 2))) (eq? items (apply list items))) #f)

;; The procedure runs in apply's dynamic environment.
(define setting (make-parameter 'outside))
(check (parameterize ((setting 'inside)) (apply setting '())) 'inside)

(check-raises assertion-violation? (apply + 1 2))
(check-raises assertion-violation? (apply + '(1 . 2)))
(check-raises assertion-violation? (let ((ring (list 1))) (set-cdr! ring ring) (apply + ring)))
(check-raises assertion-violation? (apply 'not-a-procedure '()))
(check-raises assertion-violation? (apply cons '(1)))
(check-raises assertion-violation? ((opaque apply) list))

(done)
