;;; emergency-exit runs no after thunk.
;;! status: 1
(import (scheme base) (scheme process-context))

(dynamic-wind (lambda () (write-string "before\n"))
              (lambda () (emergency-exit #f))
              (lambda () (write-string "after\n")))
