;;; The R7RS-large name of SRFI 158.
(define-library (scheme generator)
  (import (srfi 158))
  (include-library-declarations "../srfi/158/exports.scm"))
