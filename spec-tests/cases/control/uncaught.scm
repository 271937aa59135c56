;;; An error that no guard takes ends the program, after the after thunks.
;;! status: 70
;;! stderr: out of stock: "bolt" 12
(import (scheme base))

(dynamic-wind values
              (lambda ()
                (guard (e ((string? e) (write-string "caught\n")))
                  (error "out of stock" "bolt" 12)))
              (lambda () (write-string "after\n")))
