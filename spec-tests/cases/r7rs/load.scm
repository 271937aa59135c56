(import (scheme base) (scheme eval) (scheme load) (scheme repl) (salto conditions) (spec check))

(define (fixture name) (string-append "cases/r7rs/loaded/" name ".txt"))
(define scratch (environment '(scheme base) '(scheme load)))

(eval (list 'define 'here scratch) scratch)
(load (fixture "outer") scratch)
(check (eval 'laps scratch) '(3 2 1))

(load (fixture "macros"))
(check (eval '(let ((items '())) (push! 1 items) items) (interaction-environment)) '(1))

(check-raises file-error? (load (fixture "absent")) "absent.txt")
(check-raises read-error? (load (fixture "unclosed") scratch) "unclosed.txt:2:1")
(check-raises syntax-violation? (load (fixture "malformed") scratch) "malformed.txt:2:1")
(check (eval 'before-the-fault scratch) 'ran)
(done)
