(import (scheme base) (r7rs-drafts procedural-fascicle))

(define a 1)
(define-alias head car)
(define-syntax macro (syntax-rules () ((_) 1)))

(set! nowhere 1)
;     ^ error: unbound ... nowhere
(set! car 1)
;     ^ error: cannot assign car ... imported
(set! head 1)
;     ^ error: cannot assign head ... imported
(set! macro 1)
;     ^ error: cannot assign macro
(set! if 1)
;     ^ error: if
(set! (car a) 1)
;     ^ error: identifier
(set! a)
;<- error: set!
(set! a 1 2)
;<- error: set!

(set!-values (a missing) (values 1 2))
;               ^ error: unbound ... missing
(set!-values (a . a) (values 1 2))
;                 ^ error: duplicate ... a
(set!-values (cdr) 1)
;             ^ error: cannot assign cdr
(set!-values (a))
;<- error: set!-values
