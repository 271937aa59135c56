;;; with-exception-handler, raise, raise-continuable and guard.
(import (scheme base) (spec check))

(define level (make-parameter 'top))
(define (noting name thunk)
  (dynamic-wind (lambda () (note! (list 'in name))) thunk (lambda () (note! (list 'out name)))))

(check-values (with-exception-handler (lambda (e) (values e 2)) (lambda () (raise-continuable 1))) 1 2)

;; A handler runs before unwinding, where the error happened; an error of a primitive too.
(define (handled-inside fail)
  (notes-of
   (call/cc (lambda (k)
              (with-exception-handler
               (lambda (e) (note! (level)) (k #f))
               (lambda () (noting 'a (lambda () (parameterize ((level 'inner)) (fail))))))))))
(check (map handled-inside
            (list (lambda () (raise 1))
                  (lambda () (error "failed"))
                  (lambda () (car (opaque 1)))
                  (lambda () ((opaque 5)))
                  (lambda () ((opaque car)))))
       (make-list 5 '((in a) inner (out a))))

;; While a handler runs the outer one is current, and afterwards it is current again.
(check (with-exception-handler
        (lambda (e) (list 'outer e))
        (lambda ()
          (let ((inside (with-exception-handler
                         (lambda (e) (raise-continuable (list 'inner e)))
                         (lambda () (let ((first (raise-continuable 1)))
                                      (list first (raise-continuable 2)))))))
            (list inside (raise-continuable 3)))))
       '(((outer (inner 1)) (outer (inner 2))) (outer 3)))

;; Returning from the handler of raise is an error for the outer handler.
(check (notes-of (guard (e (#t (note! (eq? e 'first))))
                   (with-exception-handler note! (lambda () (raise 'first) (note! 'continued)))))
       '(first #f))

(check (map (lambda (raised)
              (guard (e ((symbol? e) 'outer))
                (guard (e ((and (pair? e) (assq 'a e)) => cdr)
                          ((and (pair? e) (assq 'b e)))
                          ((number? e) (note! e) (* e 2)))
                  (raise raised))))
            '(((a . 1)) ((b . 2)) 21 other))
       '(1 (b . 2) 42 outer))
(check-values (guard (e (#f #f)) (values 1 2)) 1 2)
(check-values (guard (e (else (values e e))) (raise 1)) 1 1)

;; Clauses are tested outside the body's extent. If none applies, the body is entered again.
(check (notes-of
        (note! (with-exception-handler
                (lambda (e) (note! (level)) 41)
                (lambda ()
                  (guard (e ((note! (level) #f) 'wrong))
                    (noting 'a (lambda ()
                                 (parameterize ((level 'inner))
                                   (+ 1 (raise-continuable 'ask))))))))))
       '((in a) (out a) top (in a) inner (out a) 42))

;; Each test runs once, and the clause that was chosen stays chosen.
(check (notes-of (guard (e ((begin (note! 1) (symbol? e)) 'symbol) ((begin (note! 2) #t) (note! e)))
                   (raise 3)))
       '(1 2 3))
(check (notes-of (guard (e ((symbol? e) 'symbol) ((begin (note! e) (pair? e)) (note! 'pair)))
                   (raise '(1))))
       '((1) pair))
(check (let ((wanted #f))
         (guard (e (wanted 'first) ((begin (set! wanted #t) (number? e)) 'second)) (raise 1)))
       'second)
(check (guard (e ((begin (set! e (+ e 1)) (even? e)) e)) (raise 1)) 2)
(check (map (lambda (raised)
              (with-exception-handler
               (lambda (e) 'declined)
               (lambda ()
                 (guard (e ((symbol? e) 'symbol) ((eqv? e 1) 'one) ((number? e) 'number))
                   (raise-continuable raised)))))
            '(a 1 2 "text"))
       '(symbol one number declined))

;; Errors in a test, in a clause and in an after thunk.
(check (list (guard (e (#t (list 'outer e))) (guard (e ((raise 'test) 1)) (raise 'body)))
             (guard (e (#t (list 'outer e))) (guard (e (#t (raise 'clause))) (raise 'body)))
             (call/cc (lambda (k)
                        (guard (e (#t (list 'between e)))
                          (dynamic-wind values (lambda () (k 'escaped)) (lambda () (raise 'after)))))))
       '((outer test) (outer clause) (between after)))

;; Re-entry brings the handlers back.
(check (notes-of
        (let ((back (with-exception-handler
                     (lambda (e) (note! (list 'inner e)))
                     (lambda () (let ((k (call/cc values))) (raise-continuable (not k)) k)))))
          (if back (with-exception-handler note! (lambda () (back #f))))))
       '((inner #f) (inner #t)))

;; A handler of raise may capture, leave, and be returned to.
(check (notes-of
        (guard (e (#t (note! e)))
          (let ((back (call/cc
                       (lambda (leave)
                         (with-exception-handler
                          (lambda (e) (raise (list e (call/cc leave))))
                          (lambda () (noting 'a (lambda () (raise 'first)))))))))
            (back 'resumed))))
       '((in a) (out a) (in a) (out a) (first resumed)))

(check (let retry ((tries 0))
         (guard (e ((< tries 20000) (retry (+ tries 1))) (else tries))
           (raise 'again)))
       20000)

(check (guard (e (#t (list (error-object? e) (error-object-message e) (error-object-irritants e)
                           (file-error? e) (read-error? e))))
         (error "no such part" 'bolt '#(1 2) "m6"))
       '(#t "no such part" (bolt #(1 2) "m6") #f #f))
(check (map error-object? '(1 "text" (a))) '(#f #f #f))
(done)
