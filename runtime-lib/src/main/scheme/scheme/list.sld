;;; The R7RS-large name of SRFI 1.
(define-library (scheme list)
  (import (srfi 1) (only (scheme base) list? list-tail))
  (include-library-declarations "../srfi/1/exports.scm"))
