;; Helpers that transformers call at expansion time.
(define-library (lib naming)
  (export join-names count-forms wrap-twice quiet-marker)
  (import (scheme base) (r7rs-drafts macro-fascicle))
  (begin
    (define (twice x) (* 2 x))
    (define quiet-marker #'twice)
    (define (join-names context . parts)
      (datum->syntax
       context
       (string->symbol
        (apply string-append
               (map (lambda (part)
                      (if (string? part) part (symbol->string (syntax->datum part))))
                    parts)))))
    (define (count-forms forms)
      (syntax-case forms ()
        (() 0)
        ((_ . rest) (+ 1 (count-forms #'rest)))))
    (define (wrap-twice form) #`(twice #,form))))
