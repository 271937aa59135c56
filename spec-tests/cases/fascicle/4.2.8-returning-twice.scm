;;; The continuation of a recursive binding's init is for one use.
(import (scheme base) (r7rs-drafts procedural-fascicle) (salto conditions) (spec check))

(define saved #f)
(define (mark value)
  (call/cc (lambda (k) (set! saved k) value)))

;; Returns to the marked init once more, if that is allowed.
(define (return-again)
  (let ((k saved))
    (set! saved #f)
    (if k (k 'again) 'allowed)))

(check-raises assertion-violation? (letrec ((a (mark 1))) (return-again)))
(check-raises assertion-violation? (letrec ((a (mark 1)) (f (lambda () a))) (f) (return-again)))
(check-raises assertion-violation? (letrec ((a (mark 1)) (b (return-again))) b))
(check-raises assertion-violation? (letrec* ((a 0) (b (list (mark 1)))) (return-again)))
(check-raises assertion-violation? (letrec-values (((a) (mark 1))) (return-again)))
(check-raises assertion-violation? (letrec*-values ((a (mark 1))) (return-again)))
(check-raises assertion-violation? (begin (rec a (mark 1)) (return-again)))
(check-raises assertion-violation? (let () (define a (mark 1)) (return-again)))
(check-raises assertion-violation? (let () (note! 0) (define-values (a) (mark 1)) (return-again)))

;; One return by way of the continuation is fine, and so is a second return that stays inside.
(check (letrec ((a (call/cc (lambda (k) ((opaque k) 1))))) a) 1)
(check (letrec ((a (begin (mark 1) (return-again)))) a) 'allowed)
(check (let ((a (mark 1))) (return-again)) 'allowed)

;; Going back to before the form evaluates it anew.
(check (begin (mark 1) (letrec ((a (call/cc values))) (return-again))) 'allowed)
(check (let loop ((i 0))
         (define a (mark i))
         (if (< a 3) (loop (+ a 1)) a))
       3)

(done)
