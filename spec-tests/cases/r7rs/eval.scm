(import (scheme base) (scheme eval) (scheme repl) (salto conditions) (spec check))

(define base (environment '(scheme base)))

(check (eval '(let loop ((n 5) (product 1)) (if (= n 0) product (loop (- n 1) (* n product)))) base) 120)
(check (eval '(m:sqrt 16) (environment '(prefix (scheme inexact) m:))) 4)
(check (eval 7 (environment)) 7)
(check-values (eval '(values 1 2) base) 1 2)
(check (eq? (eval 'car base) car) #t)
(check (eval (list (lambda (x) (* x x)) 9) base) 81)
(check (let ((items (list 1 2))) (eq? items (eval (list 'quote items) base))) #t)
(check (let ((cell (vector 1))) (eval (list 'vector-set! cell 0 2) base) cell) '#(2))

;; Definitions last, and belong to one environment.
(define scratch (environment '(scheme base)))
(eval '(define (caller) (callee)) scratch)
(eval '(define (callee) 'first) scratch)
(check (eval '(caller) scratch) 'first)
(eval '(define (callee) 'second) scratch)
(eval '(define-syntax twice (syntax-rules () ((_ form) (list form form)))) scratch)
(check (eval '(twice (caller)) scratch) '(second second))
(check-raises undefined-violation? (eval '(caller) base) "caller")
(eval '(define eval-case-answer 42) (interaction-environment))
(check (eval '(exact (sqrt (square eval-case-answer))) (interaction-environment)) 42)

;; Calls between translated and evaluated code are tail calls, and may nest deeply.
(define bounce (eval '(lambda (back n) (back n)) base))
(define (count-down n) (if (= n 0) 'landed (bounce count-down (- n 1))))
(check (count-down 300000) 'landed)
(define add-one (eval '(lambda (back n) (+ 1 (back n))) base))
(define (depth n) (if (= n 0) 0 (add-one depth (- n 1))))
(check (depth 20000) 20000)

;; A continuation that evaluated code captures re-enters translated code, which has no call/cc.
(define again #f)
(define capture (eval '(lambda (keep!) (* 10 (call/cc (lambda (k) (keep! k) 1)))) base))
(check (notes-of (let ((n (note! (+ 1 (capture (lambda (k) (set! again k)))))))
                   (when (< n 100) (again n))))
       '(11 111))

;; Handlers and parameters reach across, and faults are conditions.
(check (guard (raised ((symbol? raised) raised)) (eval '(raise 'thrown) base)) 'thrown)
(check (with-exception-handler (lambda (n) (* n 2)) (lambda () (eval '(+ 1 (raise-continuable 4)) base))) 9)
(check-output (eval '(write-string "inside") base) "inside")
(check-raises syntax-violation? (eval '(let ((x)) x) base))
(check-raises syntax-violation? (environment '(no such library)) "(no such library)")
(check-raises assertion-violation? (eval '(car 1) base) "not a pair")
(check-raises assertion-violation? (eval 1 (opaque 'base)) "environment")
(done)
