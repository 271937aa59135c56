;;; SRFI 2: `and` with bindings.
(define-library (srfi 2)
  (export and-let*)
  (import (scheme base))
  (begin
    (define-syntax and-let*
      (syntax-rules ()
        ((_ ()) #t)
        ((_ () body ...) (let () body ...))
        ((_ ((name value))) (let ((name value)) name))
        ((_ ((test))) test)
        ((_ ((name value) clause ...) body ...)
         (let ((name value)) (and name (and-let* (clause ...) body ...))))
        ((_ ((test) clause ...) body ...)
         (and test (and-let* (clause ...) body ...)))
        ((_ ((part ...) clause ...) body ...)
         (syntax-error "an and-let* clause is name, (test) or (name value)" (part ...)))
        ((_ (name clause ...) body ...)
         (and-let* ((name name) clause ...) body ...))))))
