;;; Splits a formula into tokens: numbers, symbols for the words, and characters for the operators.
(define-library (com example calculator lexer)
  (export tokenize)
  (import (scheme base) (scheme char))
  (begin
    ;; The tokens of a string, as a list.
    (define (tokenize text)
      (let scan ((start 0) (tokens '()))
        (if (= start (string-length text))
            (reverse tokens)
            (let ((first (string-ref text start)))
              (cond ((char-whitespace? first)
                     (scan (+ start 1) tokens))
                    ((numeral-char? first)
                     (let ((end (skip-while numeral-char? text start)))
                       (scan end (cons (read-numeral (substring text start end)) tokens))))
                    ((char-alphabetic? first)
                     (let ((end (skip-while char-alphabetic? text start)))
                       (scan end (cons (string->symbol (substring text start end)) tokens))))
                    (else
                     (scan (+ start 1) (cons first tokens))))))))

    (define (numeral-char? char)
      (or (char-numeric? char) (char=? char #\.)))

    ;; The first index, from the start, whose character fails the test.
    (define (skip-while test text start)
      (do ((index start (+ index 1)))
          ((or (= index (string-length text))
               (not (test (string-ref text index))))
           index)))

    ;; Reads decimals exactly, so that 0.1 is one tenth.
    (define (read-numeral numeral)
      (or (string->number (string-append "#e" numeral))
          (error "not a number" numeral)))))
