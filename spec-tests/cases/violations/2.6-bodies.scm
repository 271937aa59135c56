(import (scheme base) (r7rs-drafts procedural-fascicle))

;; One name has one definition, whatever the forms and groups.
(lambda () (define a 1) (define a 2) a)
;                               ^ error: a is defined twice ... first definition
(lambda () (define a 1) (list a) (define (a) 2) 3)
;                                         ^ error: a is defined twice
(lambda () (begin (define a 1)) (begin (define-values (b a) (values 1 2))) b)
;                                                        ^ error: a is defined twice
(lambda () (define a 1) (define-syntax a (syntax-rules ())) 1)
;                                      ^ error: a is defined twice
(lambda () (define a 1) (define-alias a car) 1)
;                                     ^ error: a is defined twice
(lambda () (define a 1) (define-record-type t (make-t) a) 1)
;                                                      ^ error: a is defined twice
(when #t (define a 1) (define a 2) a)
;                             ^ error: a is defined twice

;; A body ends with an expression.
(lambda () (define a 1))
;          ^ error: must end with an expression
(let () 1 (define a 1))
;         ^ error: must end with an expression
(cond (#t (define a 1)))
;         ^ error: must end with an expression
(case 1 (else 1 (define-values () (values))))
;               ^ error: must end with an expression
(unless #f (begin (define a 1)))
;                 ^ error: must end with an expression

;; Nothing refers to a variable of a later group, even where it would not run too soon.
(lambda () (list a) (define a 1) a)
;                ^ error: defined here ... group
(lambda () (define (f) a) (list 1) (define a 1) (f))
;                      ^ error: defined here ... group
(lambda () (set! a 2) (define a 1) a)
;                ^ error: defined here ... group
(lambda () (if #f (lambda () (g))) (define (g) 1) 2)
;                             ^ error: defined here ... group
(lambda () (list b) (define-values (a . b) 1) a)
;                ^ error: defined here ... group
(lambda () (make-t) (define-record-type t (make-t) t?) 1)
;           ^ error: defined here ... group

;; The body is one region, so an outer variable of that name is no way out.
(lambda (a) (list a) (define a 1) a)
;                 ^ error: defined here ... group
(cond (#t (car '(1)) (define car cdr) 1))
;          ^ error: defined here ... group
