(import (scheme base) (r7rs-drafts macro-fascicle))

(define-syntax needs-name
  (lambda (form)
    (syntax-case form ()
      ((_ x) (if (identifier? #'x) #'x (syntax-violation #f "not a name" form #'x))))))
(needs-name 12)
;           ^ error: needs-name: not a name: 12
(needs-name)
;<- error: needs-name: no pattern matches

(define-syntax crashes (lambda (form) (car 5)))
(crashes)
;<- error: the macro crashes failed ... car
(define-syntax bare (lambda (form) '(list 1)))
(bare)
;<- error: bare symbol list
(define-syntax leaks (lambda (form) #`'(#,car)))
(leaks)
;<- error: only data
(define-syntax number 5)
;                     ^ error: expected a transformer
(number)

(define (helper) 1)
(define-syntax early (lambda (form) (helper)))
;                                    ^ error: helper has no value yet
(define-syntax late (lambda (form) #'form))
;                                    ^ error: variable of a transformer
(late)
(define-syntax unquoted (lambda (form) (syntax-case form () ((_ x) x))))
;                                                                  ^ error: only in a template

(define-syntax fixed (identifier-syntax 1))
(set! fixed 2)
;     ^ error: cannot assign fixed
(syntax-parameterize ((fixed (identifier-syntax 2))) fixed)
;                      ^ error: define-syntax-parameter
(define-syntax-parameter stop (erroneous-syntax "only inside a loop"))
(stop)
;<- error: stop: only inside a loop
(define-property nothing car 1)
;                ^ error: unbound ... nothing
#`#,@'(1)
; ^ error: belongs in a list
