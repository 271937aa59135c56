(import (scheme base) (r7rs-drafts macro-fascicle) (spec check) (for (lib naming) expand)
        (rename (lib tally) (metres length-of-pole)))

(define-syntax define-getter
  (lambda (form)
    (syntax-case form ()
      ((_ name operand ...)
       #`(define (#,(join-names #'name "get-" #'name)) #,(count-forms #'(operand ...)))))))
(define-getter size a b c)
(check (get-size) 3)

;; A helper's template means what it means in the helper's library.
(define-syntax doubled
  (lambda (form) (syntax-case form () ((_ e) #`(list #,(wrap-twice #'e) (#,quiet-marker 1))))))
(check (let ((twice #f)) (doubled 4)) '(8 2))

(check (begin (bump!) (bump!) tally) 2)
(check (begin (set! tally 3) (bump!) tally) 31)
(check (private secret) 'found)

;; Properties cross an import, belong to one name, and end with their region.
(define plain 1)
(check (list (unit-of length-of-pole) (unit-of plain)
             (let () (define-property plain unit "kg") (unit-of plain))
             (let () (define-property length-of-pole unit "ft") (unit-of length-of-pole))
             (let ((length-of-pole 1)) (unit-of length-of-pole))
             (unit-of length-of-pole))
       '("m" "none" "kg" "ft" "none" "m"))

(done)
