;;; Reads a JSON document from a string port, and weighs what it holds.
(define-library (everyday json)
  (export run)
  (import (scheme base) (scheme char))
  (begin
    (define (item->json i)
      (string-append "{\"id\": " (number->string (* i 7919))
                     ", \"name\": \"item \\\"" (number->string i) "\\\" of the catalogue\""
                     ", \"stocked\": " (if (even? i) "true" "false")
                     ", \"sizes\": [1, -20, 300], \"maker\": {\"city\": \"Oslo\", \"fax\": null}}"))

    (define document
      (let loop ((i 1) (text (item->json 0)))
        (if (= i 40)
            (string-append "[" text "]")
            (loop (+ i 1) (string-append text ",\n  " (item->json i))))))

    (define (peek-token port)
      (let ((c (peek-char port)))
        (cond ((eof-object? c) (error "unexpected end"))
              ((char-whitespace? c) (read-char port) (peek-token port))
              (else c))))

    (define (accept? char port)
      (and (char=? (peek-token port) char) (read-char port) #t))

    (define (expect char port)
      (unless (accept? char port)
        (error "expected" char)))

    (define (read-while wanted? port)
      (let loop ((chars '()))
        (let ((c (peek-char port)))
          (if (and (char? c) (wanted? c))
              (loop (cons (read-char port) chars))
              (list->string (reverse chars))))))

    (define (read-text port)
      (expect #\" port)
      (let ((out (open-output-string)))
        (let loop ()
          (let ((c (read-char port)))
            (case c
              ((#\") (get-output-string out))
              ((#\\) (write-char (read-char port) out) (loop))
              (else (write-char c out) (loop)))))))

    (define (read-sequence open close read-item port)
      (expect open port)
      (if (accept? close port)
          '()
          (let loop ((items (list (read-item port))))
            (if (accept? #\, port)
                (loop (cons (read-item port) items))
                (begin (expect close port) (reverse items))))))

    (define (read-member port)
      (let ((key (string->symbol (read-text port))))
        (expect #\: port)
        (cons key (read-value port))))

    (define (read-word port)
      (let ((word (read-while char-alphabetic? port)))
        (cond ((string=? word "true") #t)
              ((string=? word "false") #f)
              ((string=? word "null") 'null)
              (else (error "unknown word" word)))))

    (define (number-char? c)
      (or (char-numeric? c) (char=? c #\-)))

    (define (read-value port)
      (let ((c (peek-token port)))
        (case c
          ((#\{) (read-sequence #\{ #\} read-member port))
          ((#\[) (list->vector (read-sequence #\[ #\] read-value port)))
          ((#\") (read-text port))
          (else (if (number-char? c)
                    (string->number (read-while number-char? port))
                    (read-word port))))))

    (define (weight value)
      (cond ((number? value) value)
            ((string? value) (string-length value))
            ((vector? value) (apply + (map weight (vector->list value))))
            ((list? value) (apply + (map (lambda (entry) (+ 1 (weight (cdr entry)))) value)))
            ((eq? value #t) 1)
            (else 0)))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (weight (read-value (open-input-string document)))) 1000003)))
          ((= i n) sum)))))
