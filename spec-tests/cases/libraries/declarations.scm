(import (scheme base) (parts assembled) (spec check))

(check (list plain folded nested from-declarations chosen) '(plain folded nested declared salto))
(check order '(last middle first))

;; include also works in a program, in a body and as an expression.
(include "parts/definition.inc")
(check included 'definition)
(check (let ((included 'outer)) (include "parts/definition.inc") included) 'definition)
(check (let ((side 6)) (+ 1 (include "parts/expression.inc"))) 37)

(done)
