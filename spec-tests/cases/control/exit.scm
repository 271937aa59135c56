;;; exit runs the outstanding after thunks, and no handler stops it.
;;! status: 3
;;! args: one two
(import (scheme base) (scheme process-context) (scheme write))

(define (say-after text thunk)
  (dynamic-wind values thunk (lambda () (write-string text))))

(write (cdr (command-line)))
(say-after " outer\n"
           (lambda ()
             (guard (e (#t (write-string " caught")))
               (say-after " inner" (lambda () (exit 3))))))
(write-string "not reached\n")
