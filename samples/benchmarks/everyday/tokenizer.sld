;;; Splits source text into tokens, with a state machine over its characters.
(define-library (everyday tokenizer)
  (export run)
  (import (scheme base) (scheme char) (srfi 1))
  (begin
    (define-record-type token
      (make-token kind text line)
      token?
      (kind token-kind)
      (text token-text)
      (line token-line))

    (define source
      (apply string-append
             (make-list 10 (string-append "# the greatest common divisor\n"
                                          "let limit_2 = 1024;\n"
                                          "while (left >= 1 && right != 0) {\n"
                                          "  if (left <= right) { swap(left, right); }\n"
                                          "  else { print('still going', left % 97); }\n"
                                          "}\nreturn left;\n"))))

    (define keywords '("let" "while" "if" "else" "return"))

    (define (classify c)
      (cond ((or (char-alphabetic? c) (char=? c #\_)) 'name)
            ((char-numeric? c) 'number)
            ((char-whitespace? c) 'blank)
            (else (case c
                    ((#\#) 'comment)
                    ((#\') 'text)
                    ((#\( #\) #\{ #\} #\, #\;) 'mark)
                    (else 'operator)))))

    (define (continues? state c)
      (case state
        ((name) (memq (classify c) '(name number)))
        ((number operator) (eq? (classify c) state))
        ((comment) (not (char=? c #\newline)))
        ((text) (not (char=? c #\')))
        (else #f)))

    (define (tokenize text)
      (define (emit state start end line tokens)
        (if (memq state '(blank comment))
            tokens
            (let ((word (substring text start end)))
              (cons (make-token (if (and (eq? state 'name) (member word keywords)) 'keyword state)
                                word
                                line)
                    tokens))))
      (let loop ((i 0) (state 'blank) (start 0) (line 1) (tokens '()))
        (if (= i (string-length text))
            (reverse (emit state start i line tokens))
            (let ((c (string-ref text i)))
              (if (continues? state c)
                  (loop (+ i 1) state start line tokens)
                  (loop (+ i 1)
                        (if (eq? state 'text) 'blank (classify c))
                        i
                        (if (char=? c #\newline) (+ line 1) line)
                        (emit state start i line tokens)))))))

    (define (worth token)
      (+ (token-line token)
         (case (token-kind token)
           ((keyword) 100)
           ((number) (string->number (token-text token)))
           (else (string-length (token-text token))))))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (fold + sum (map worth (tokenize source))) 1000003)))
          ((= i n) sum)))))
