;; Syntax objects are values of a running program too.
(import (scheme base) (rename (only (scheme base) else) (else otherwise))
        (r7rs-drafts macro-fascicle) (salto conditions) (salto source) (spec check) (lib naming))

(check (map identifier? (list #'x 'x #'(x) (generate-identifier) (unwrap-syntax #'y))) '(#t #f #f #t #t))
(check (list (bound-identifier=? #'x #'x) (bound-identifier=? #'x #'y)
             (bound-identifier=? (generate-identifier 'x) (generate-identifier 'x)))
       '(#t #f #f))
(check (list (free-identifier=? #'else #'otherwise) (free-identifier=? #'else #'=>)
             (free-identifier=? #'x (generate-identifier 'x))
             (let ((x 1)) (free-identifier=? #'x (generate-identifier 'x))))
       '(#t #f #t #f))
(check (list (identifier-defined? #'car) (identifier-defined? #'x) (let ((x 1)) (identifier-defined? #'x)))
       '(#t #f #t))

(define-syntax same-as-inserted? (syntax-rules () ((_ id) (bound-identifier=? #'id #'x))))
(check (same-as-inserted? x) #f)

(define (regroup form)
  (syntax-case form (else)
    ((else . _) 'else)
    (((key value ...) ...) (syntax->datum #`((key ...) #(value ... ...) #,(count-forms form))))))
(check (list (regroup #'((a 1 2) (b "c"))) (regroup #'(otherwise))) '(((a b) #(1 2 "c") 2) else))
(check (syntax->datum (datum->syntax #'here '(a #(b) . c))) '(a #(b) . c))
(check (length (generate-temporaries #'(1 (2) x))) 3)

(check-raises syntax-violation? (regroup 5) "no pattern")
(check-raises assertion-violation? (bound-identifier=? 'x #'x) "identifier")
(check (guard (e (#t (list (condition-who e) (syntax->datum (syntax-violation-subform e)))))
         (syntax-violation #f "odd" #'(form part) #'part))
       '(form part))

(check (cdr (source-location (anything))) 33)

(done)
