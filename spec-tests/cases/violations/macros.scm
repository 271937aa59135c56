(import (scheme base))

(define-syntax pair-of (syntax-rules () ((_ a b) (cons a b))))
(pair-of 1)
;<- error: no rule ... pair-of
(list pair-of)
;     ^ error: pair-of is a macro

(define-syntax a (syntax-rules () ((_ x x) 1)))
;                                       ^ error: duplicate ... x
(define-syntax b (syntax-rules () ((_ x ...) (list x))))
;                                                  ^ error: ellipses
(define-syntax c (syntax-rules () ((_ x) (list x ...))))
;                                                ^ error: too many ellipses
(define-syntax d (syntax-rules () ((_ x ... y ...) 1)))
;                                             ^ error: only one
(define-syntax e (syntax-rules () (x 1)))
;                                  ^ error: pattern

;; A name that a macro inserts is not the user's.
(define-syntax define-hidden (syntax-rules () ((_) (define hidden 1))))
(define-hidden)
(list hidden)
;     ^ error: unbound ... hidden

;; A fault in a template is shown there, with the use that led to it.
(define-syntax broken (syntax-rules () ((_) (list no-such-name))))
;                                                 ^ error: no-such-name ... broken
(broken)

(define-syntax refuse (syntax-rules () ((_ x) (syntax-error "will not take" x))))
(refuse (1 2))
;<- error: will not take (1 2)

(list ,1)
;     ^ error: unquote
(list `,@'(1))
;      ^ error: unquote-splicing
(define-record-type point (make-point z) point? (x point-x))
;                                     ^ error: z is not a field
(define-record-type twice (make-twice) twice? (x x1) (x x2))
;                                                     ^ error: duplicate ... x
