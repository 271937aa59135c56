;;; SRFI 132: sorting. Every sort is a stable merge sort.
(define-library (srfi 132)
  (import (scheme base) (salto conditions) (salto internal arguments))
  (include-library-declarations "132/exports.scm")
  (include "132/lists.scm" "132/vectors.scm" "132/selection.scm"))
