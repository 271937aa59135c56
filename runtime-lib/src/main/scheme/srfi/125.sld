;;; SRFI 125: hash tables. Java keeps the entries, in the order in which they were added, and finds
;;; them for the standard equivalences. Other equivalences are called from here, where a
;;; continuation can be captured.
(define-library (srfi 125)
  (import (scheme base) (scheme case-lambda) (scheme char) (srfi 128) (salto conditions)
          (salto internal arguments) (salto internal hashing) (salto internal tables))
  (include-library-declarations "125/exports.scm")
  (include "125/entries.scm" "125/whole-tables.scm"))
