;; Macros that reach the library's private state.
(define-library (lib tally)
  (export tally bump! private unit-of metres unit)
  (import (scheme base) (r7rs-drafts macro-fascicle))
  (begin
    (define count 0)
    (define secret 'found)
    (define-syntax tally
      (identifier-syntax (_ count) ((set! _ value) (set! count (* 10 value)))))
    (define-syntax bump!
      (lambda (form) #'(set! count (+ count 1))))
    (define-syntax private
      (lambda (form)
        (syntax-case form ()
          ((_ name) (datum->syntax #'here (syntax->datum #'name))))))
    (define-syntax unit (erroneous-syntax "only a property key"))
    (define metres 5)
    (define-property metres unit "m")
    (define-syntax unit-of
      (lambda (form)
        (syntax-case form ()
          ((_ name) (identifier-property #'name #'unit "none")))))))
