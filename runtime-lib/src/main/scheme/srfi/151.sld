;;; SRFI 151: exact integers as strings of bits.
(define-library (srfi 151)
  (import (scheme base) (salto bitwise) (salto internal arguments) (salto conditions))
  (include-library-declarations "151/exports.scm")
  (include "151/bits.scm" "151/fields.scm"))
