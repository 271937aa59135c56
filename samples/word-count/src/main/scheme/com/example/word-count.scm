;;; Prints the commonest words of the files named on the command line, or of standard input.
(import (scheme base) (scheme char) (scheme file) (scheme process-context))

(define words-shown 10)
(define longest-bar 30)

;; A node of a search tree that counts words. The empty tree is false.
(define-record-type entry
  (make-entry word count before after)
  entry?
  (word entry-word)
  (count entry-count set-entry-count!)
  (before entry-before set-entry-before!)
  (after entry-after set-entry-after!))

;; Counts one use of a word, and returns the tree.
(define (tally! tree word)
  (cond ((not tree)
         (make-entry word 1 #f #f))
        ((string<? word (entry-word tree))
         (set-entry-before! tree (tally! (entry-before tree) word))
         tree)
        ((string>? word (entry-word tree))
         (set-entry-after! tree (tally! (entry-after tree) word))
         tree)
        (else
         (set-entry-count! tree (+ (entry-count tree) 1))
         tree)))

;; The next run of letters, in lower case, or false at the end of the input.
(define (read-word port)
  (let collect ((letters '()))
    (define char (read-char port))
    (cond ((and (char? char) (char-alphabetic? char))
           (collect (cons (char-downcase char) letters)))
          ((pair? letters) (list->string (reverse letters)))
          ((eof-object? char) #f)
          (else (collect letters)))))

(define (tally-port! tree port)
  (let ((word (read-word port)))
    (if word
        (tally-port! (tally! tree word) port)
        tree)))

(define (tally-files! tree paths)
  (cond ((null? paths) tree)
        ((file-exists? (car paths))
         (tally-files! (call-with-input-file (car paths) (lambda (port) (tally-port! tree port)))
                       (cdr paths)))
        (else
         (write-string (string-append "no such file: " (car paths) "\n") (current-error-port))
         (exit 1))))

;; The commoner word comes first, and of two equally common ones, the earlier in the alphabet.
(define (outranks? a b)
  (if (= (entry-count a) (entry-count b))
      (string<? (entry-word a) (entry-word b))
      (> (entry-count a) (entry-count b))))

;; Puts an entry in its place in a ranking, which keeps only so many places.
(define (rank entry ranking places)
  (cond ((zero? places) '())
        ((null? ranking) (list entry))
        ((outranks? entry (car ranking))
         (cons entry (rank (car ranking) (cdr ranking) (- places 1))))
        (else
         (cons (car ranking) (rank entry (cdr ranking) (- places 1))))))

;; Adds the tree's entries to a ranking.
(define (commonest tree ranking)
  (if tree
      (commonest (entry-after tree)
                 (rank tree (commonest (entry-before tree) ranking) words-shown))
      ranking))

(define (pad-left text width)
  (string-append (make-string (max 0 (- width (string-length text))) #\space) text))

;; Prints each word with its count, and a bar in proportion to the first.
(define (print-chart ranking)
  (for-each (lambda (entry)
              (define share (/ (entry-count entry) (entry-count (car ranking))))
              (write-string (pad-left (entry-word entry) 12))
              (write-string (pad-left (number->string (entry-count entry)) 6))
              (write-char #\space)
              (write-string (make-string (ceiling (* share longest-bar)) #\#))
              (newline))
            ranking))

(define (main paths)
  (define tree
    (if (null? paths)
        (tally-port! #f (current-input-port))
        (tally-files! #f paths)))
  (print-chart (commonest tree '())))

(main (cdr (command-line)))
