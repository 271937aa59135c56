;;; Symbols and association lists: answering queries from a few logic rules.
(import (scheme base))

;; A variable is a pair of the symbol ? and anything that tells it apart.
(define (variable? term)
  (and (pair? term) (eq? (car term) '?)))

(define (resolve term bindings)
  (let ((binding (and (variable? term) (assq term bindings))))
    (if binding (resolve (cdr binding) bindings) term)))

(define (unify a b bindings)
  (let ((a (resolve a bindings))
        (b (resolve b bindings)))
    (cond ((eq? a b) bindings)
          ((variable? a) (cons (cons a b) bindings))
          ((variable? b) (cons (cons b a) bindings))
          ((and (pair? a) (pair? b))
           (let ((bindings (unify (car a) (car b) bindings)))
             (and bindings (unify (cdr a) (cdr b) bindings))))
          (else #f))))

(define (with-fresh-variables rule)
  (let ((variables (map (lambda (name) (cons name (cons '? name))) '(x y z h t))))
    (let copy ((term rule))
      (cond ((pair? term) (cons (copy (car term)) (copy (cdr term))))
            ((assq term variables) => cdr)
            (else term)))))

;; For each relation, its rules: a conclusion and then its conditions.
(define rules
  '((pick ((pick x (x . t) t))
          ((pick x (h . t) (h . y)) (pick x t y)))
    (shuffle ((shuffle () ()))
             ((shuffle x (h . t)) (pick h x z) (shuffle z t)))))

(define (count-proofs goals bindings)
  (if (null? goals)
      1
      (do ((candidates (cdr (assq (caar goals) rules)) (cdr candidates))
           (count 0 (let* ((rule (with-fresh-variables (car candidates)))
                           (bindings (unify (car rule) (car goals) bindings)))
                      (if bindings
                          (+ count (count-proofs (append (cdr rule) (cdr goals)) bindings))
                          count))))
          ((null? candidates) count))))

(define (run size)
  (do ((round 0 (+ round 1))
       (total 0 (+ total (count-proofs (with-fresh-variables '((shuffle (a b c d e f) x))) '()))))
      ((= round size) total)))
