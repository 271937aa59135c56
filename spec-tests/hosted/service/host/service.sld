(define-library (host service)
  (export run-for-ever with-clean-up interrupted-in-transit interrupted-late
          interrupted-at-bottom current-unit depth-of)
  (import (scheme base) (scheme eval) (scheme lazy) (srfi 1) (srfi 158) (salto java))
  (begin
    (define-java sleep (static Thread sleep long))

    (define (ping n) (pong (+ n 1)))
    (define (pong n) (ping (- n 1)))
    (define (branch n) (if (< n 2) 1 (+ (branch (- n 1)) (branch (- n 2)))))
    (define (branch-by self n) (if (< n 2) 1 (+ (self self (- n 1)) (self self (- n 2)))))
    (define (beneath n thunk) (if (= n 0) (thunk) (+ 1 (beneath (- n 1) thunk))))
    (define (retry action) (guard (problem (#t (retry action))) (action)))
    (define (spin) (let loop ((i 0)) (loop (+ i 1))))

    ;; Calls `started`, and then never returns.
    (define (run-for-ever kind started)
      (let ((ring (circular-list 1 2 3))
            (is? (lambda (name) (string=? kind name))))
        (started)
        (cond ((is? "loop") (spin))
              ((is? "tail calls") (ping 0))
              ((is? "recursion") (branch 200))
              ((is? "closures") (branch-by branch-by 200))
              ((is? "deep") (beneath 100000 spin))
              ((is? "deep in a SRFI") (beneath 100000 (lambda () (find negative? ring))))
              ((is? "eval") (eval '(let loop () (loop)) (environment '(scheme base))))
              ((is? "for-each") (for-each + ring ring))
              ((is? "list-tail") (list-tail ring (expt 2 62)))
              ((is? "force") (letrec ((again (lambda () (delay-force (again))))) (force (again))))
              ((is? "fold") (fold max 0 ring))
              ((is? "generator") (generator-for-each - (circular-generator 1)))
              ((is? "after thunk") (dynamic-wind list list spin))
              ((is? "guard") (retry spin))
              ((is? "sleep") (retry (lambda () (sleep 1000000))))
              (else (error "no such kind" kind)))))

    ;; The after thunks loop, block and fail, inside a guard that would swallow any error.
    (define (with-clean-up depth started note)
      (define (around name thunk)
        (dynamic-wind (lambda () #f)
                      thunk
                      (lambda () (branch 10) (sleep 1) (note name) (error "failed" name))))
      (guard (problem (#t "swallowed"))
        (around "outer"
                (lambda ()
                  (beneath depth (lambda () (around "inner" (lambda () (started) (spin)))))))))

    ;; The thunk ends in a walk, which starts from the trampoline.
    (define (interrupted-in-transit interrupt note)
      (dynamic-wind (lambda () #f)
                    (lambda () (interrupt) (find negative? '(1 2 3)))
                    (lambda () (note "after"))))

    (define (interrupted-late interrupt note)
      (dynamic-wind (lambda () #f) interrupt (lambda () (note (branch 7))))
      (spin))

    ;; After the interrupt, the recursion has only returns left.
    (define (interrupted-at-bottom depth interrupt)
      (beneath depth (lambda () (interrupt) 0)))

    (define (depth-of n) (beneath n (lambda () 0)))

    (define unit (begin (sleep 1) "none"))
    (define (current-unit) unit)))
