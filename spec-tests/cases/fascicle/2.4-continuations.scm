(import (scheme base) (spec check))

;; A continuation may be dropped, used once, or used many times.
(check (+ 1 (call/cc (lambda (k) 10))) 11)
(check (+ 1 (call/cc (lambda (k) (* 100 (k 10))))) 11)
(check (let ((again #f) (seen '()))
         (let ((n (call/cc (lambda (k) (set! again k) 0))))
           (set! seen (cons n seen))
           (if (< n 3) (again (+ n 1)) seen)))
       '(3 2 1 0))

;; Re-entry goes back into a call that has returned, with the operands that were ready by then.
(define resume #f)
(define (pause value)
  (call/cc (lambda (k) (set! resume k) value)))
(define (bracket) (list (note! 'before) (pause 1) (note! 'after)))
(check (notes-of (let ((result (bracket)))
                   (note! result)
                   (when (= (cadr result) 1) (resume 2))))
       '(before after (before 1 after) after (before 2 after)))

;; It takes as many values as its context does.
(check-values (call/cc (lambda (k) (k))))
(check-values (call/cc (lambda (k) ((opaque k) 1 2 3))) 1 2 3)
(check (let ((rounds 0))
         (let-values ((items (pause 'first)))
           (set! rounds (+ rounds 1))
           (if (= rounds 1) (resume 'a 'b) items)))
       '(a b))

;; 2.6: a non-final expression may return twice, and later groups get fresh locations.
(check (let ((getters '()))
         (pause 'ignored)
         (define cell (length getters))
         (set! cell (* cell 10))
         (set! getters (cons (lambda () cell) getters))
         (if (< (length getters) 3)
             (resume 'any 'number 'of 'values)
             (map (lambda (get) (get)) getters)))
       '(20 10 0))

;; 4.2.4: the inits of let may return twice too, and each time the variables are fresh.
(check (let ((getters '()))
         (let ((fixed 0) (n (pause 1)))
           (set! fixed (+ fixed n))
           (set! getters (cons (lambda () fixed) getters))
           (if (< n 3) (resume (+ n 1)) (map (lambda (get) (get)) getters))))
       '(3 2 1))

;; 4.5.7: going back into an iteration restores that iteration's variables.
(check (let ((visits '()) (jumped #f))
         (do ((i 0 (+ i 1))) ((= i 3))
           (when (= i 1) (pause #f))
           (set! visits (cons i visits)))
         (unless jumped
           (set! jumped #t)
           (resume #f))
         (reverse visits))
       '(0 1 2 1 2))

;; Every kind of test and key can be returned to.
(define-syntax results-for
  (syntax-rules ()
    ((_ (second) expression)
     (let ((results '()))
       (let ((result expression))
         (set! results (cons result results))
         (if (null? (cdr results)) (resume second) (reverse results)))))))
(check (results-for (#f) (if (pause #t) 'yes 'no)) '(yes no))
(check (results-for (#f) (and 1 (pause 2) 3)) '(3 #f))
(check (results-for (#f) (or #f (pause 2) 3)) '(2 3))
(check (results-for (5) (cond ((pause #f) => -) (else 'none))) '(none -5))
(check (results-for ('b) (case (pause 'a) ((a) 1) ((b) 2))) '(1 2))
(check (results-for (cdr) ((pause car) '(1 . 2))) '(1 2))
(check (results-for (9) (let ((x 0)) (set! x (+ x (pause 1))) x)) '(1 9))
(check (results-for (9) (map (lambda (x) (if (= x 2) (pause x) x)) '(1 2 3))) '((1 2 3) (1 9 3)))
(check (results-for (9) `(1 ,(pause 2) #(3))) '((1 2 #(3)) (1 9 #(3))))

;; 4.2.1: returning to a program's top-level definition assigns again.
(define history '())
(define (current) version)
(define version (pause 1))
(set! history (cons (current) history))
(when (< version 3) (resume (+ version 1)))
(check history '(3 2 1))

(done)
