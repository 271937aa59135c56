(import (scheme base) (r7rs-drafts procedural-fascicle))

(list (define a 1))
;     ^ error: definition is not allowed
(if #t (define b 1))
;      ^ error: definition is not allowed
(and 1 (define-values (c) 1))
;      ^ error: definition is not allowed
(or #f (define-alias d car))
;      ^ error: definition is not allowed
(define e (define-syntax f (syntax-rules ())))
;         ^ error: definition is not allowed
(let ((g (define-record-type h (make-h) h?))) g)
;        ^ error: definition is not allowed

;; 4.4.1: in an expression, begin takes only expressions, and at least one.
(list (begin (define i 1) 2))
;            ^ error: definition is not allowed
(list (begin))
;     ^ error: begin

;; 4.5.7: neither the commands nor the results of do are a body.
(do () (#t) (define j 1))
;           ^ error: definition is not allowed
(do () (#t (define k 1) 2))
;          ^ error: definition is not allowed

;; Auxiliary syntax, and keywords, are not expressions.
(list else)
;     ^ error: else
(list =>)
;     ^ error: =>
(list if)
;     ^ error: if ... not a variable
(list (else 1))
;     ^ error: else
