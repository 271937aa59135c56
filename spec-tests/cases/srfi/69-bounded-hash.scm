;;! translated-only: the evaluator's procedures do not tell how many arguments they take
(import (scheme base) (srfi 69) (spec check))

;; A hash function may insist on the bound, as SRFI 69's own tables always pass one.
(check (hash-table-ref (alist->hash-table '((12 . found)) = (lambda (key bound) (modulo key bound)))
                       12)
       'found)
(done)
