;;; Counts the words of a text in hash tables, and groups them by length.
(define-library (everyday word-counts)
  (export run)
  (import (scheme base) (scheme char) (srfi 1) (srfi 69))
  (begin
    (define syllables '#("ka" "Lo" "mi" "ren" "tu" "Sha" "vel" "o" "dri"))

    (define (word-for seed)
      (let loop ((rest (modulo seed 400)) (word ""))
        (let ((longer (string-append word (vector-ref syllables (modulo rest 9)))))
          (if (< rest 9)
              longer
              (loop (quotient rest 9) longer)))))

    (define text
      (let ((port (open-output-string)))
        (do ((i 0 (+ i 1))
             (seed 1 (modulo (* seed 75) 65537)))
            ((= i 2000) (get-output-string port))
          (write-string (word-for seed) port)
          (write-string (if (zero? (modulo i 9)) ". " " ") port))))

    (define (words text)
      (let loop ((i 0) (start 0) (found '()))
        (cond ((= i (string-length text)) (reverse found))
              ((char-alphabetic? (string-ref text i)) (loop (+ i 1) start found))
              ((= start i) (loop (+ i 1) (+ i 1) found))
              (else (loop (+ i 1) (+ i 1) (cons (substring text start i) found))))))

    (define (tally words)
      (let ((counts (make-hash-table equal?)))
        (for-each (lambda (word)
                    (hash-table-update!/default counts (string-downcase word) (lambda (n) (+ n 1)) 0))
                  words)
        counts))

    (define (group-by key items)
      (let ((groups (make-hash-table eqv?)))
        (for-each (lambda (item)
                    (hash-table-update! groups
                                        (key item)
                                        (lambda (group) (cons item group))
                                        (lambda () '())))
                  items)
        groups))

    (define (summary text)
      (let* ((counts (tally (words text)))
             (groups (group-by string-length (hash-table-keys counts))))
        (define (occurrences word)
          (hash-table-ref/default counts word 0))
        (hash-table-fold groups
                         (lambda (size group sum)
                           (+ sum (* size (fold max 0 (map occurrences group)))))
                         (hash-table-size counts))))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (summary text)) 1000003)))
          ((= i n) sum)))))
