;;; SRFI 1: lists. A procedure that calls a procedure never changes a pair that it has made, so a
;;; continuation may re-enter it any number of times.
(define-library (srfi 1)
  (import (scheme base) (scheme case-lambda) (scheme cxr)
          (salto conditions) (salto internal arguments)
          (only (salto internal tables) distinct-items))
  (include-library-declarations "1/exports.scm")
  (include "1/structure.scm" "1/folds.scm" "1/search.scm" "1/sets.scm"))
