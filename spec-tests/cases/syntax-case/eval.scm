(import (scheme base) (scheme eval) (scheme repl) (salto conditions) (spec check))

(define (run form) (eval form (interaction-environment)))

;; At an interactive top level, a transformer can call what was defined before it.
(run '(define (negated form) #`(- #,form)))
(run '(define-syntax minus
        (lambda (form) (syntax-case form () ((_ e) (negated #'e))))))
(check (run '(let ((- +)) (minus 3))) -3)
(check-raises syntax-violation? (run '(minus)) "no pattern")

(done)
