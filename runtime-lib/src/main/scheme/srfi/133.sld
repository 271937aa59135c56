;;; SRFI 133: vectors.
(define-library (srfi 133)
  (import (scheme base) (salto conditions) (salto internal arguments))
  (include-library-declarations "133/exports.scm")
  (include "133/building.scm" "133/traversal.scm"))
