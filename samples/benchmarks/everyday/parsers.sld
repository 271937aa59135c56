;;; Evaluates arithmetic with parser combinators: closures that return several values.
(define-library (everyday parsers)
  (export run)
  (import (scheme base) (scheme char) (srfi 1))
  (begin
    ;; A parser takes a text and a position. It returns a result and the next position, which is #f
    ;; if it fails.
    (define (satisfying wanted?)
      (lambda (text at)
        (if (and (< at (string-length text)) (wanted? (string-ref text at)))
            (values (string-ref text at) (+ at 1))
            (values #f #f))))

    (define (literal char)
      (satisfying (lambda (c) (char=? c char))))

    (define (both combine first second)
      (lambda (text at)
        (let-values (((a middle) (first text at)))
          (if middle
              (let-values (((b end) (second text middle)))
                (if end (values (combine a b) end) (values #f #f)))
              (values #f #f)))))

    (define (either first second)
      (lambda (text at)
        (let-values (((result end) (first text at)))
          (if end (values result end) (second text at)))))

    (define (many parser)
      (lambda (text at)
        (let loop ((at at) (results '()))
          (let-values (((result end) (parser text at)))
            (if end
                (loop end (cons result results))
                (values (reverse results) at))))))

    (define (left a b) a)
    (define (right a b) b)

    (define (token parser)
      (both left parser (many (literal #\space))))

    (define digit (satisfying char-numeric?))

    (define numeral
      (token (both (lambda (first others)
                     (fold (lambda (c n) (+ (* n 10) (digit-value c))) (digit-value first) others))
                   digit
                   (many digit))))

    (define (operate step total)
      (case (car step)
        ((#\+) (+ total (cdr step)))
        ((#\-) (- total (cdr step)))
        ((#\*) (* total (cdr step)))
        (else (quotient total (cdr step)))))

    (define (chain operand a b)
      (both (lambda (first steps) (fold operate first steps))
            operand
            (many (both cons (token (either (literal a) (literal b))) operand))))

    (define factor
      (either numeral
              (both right
                    (token (literal #\())
                    (both left (lambda (text at) (expression text at)) (token (literal #\)))))))

    (define expression (chain (chain factor #\* #\/) #\+ #\-))

    (define (formula i)
      (string-append (number->string i)
                     " + 12 * (345 - 67) / 8 + (9 * (10 + 11 * (12 - 3)) - 1400 / 7) * 2 - 56"))

    (define (evaluate text)
      (let-values (((result end) (expression text 0)))
        (if (eqv? end (string-length text))
            result
            (error "bad formula" text))))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (evaluate (formula i))) 1000003)))
          ((= i n) sum)))))
