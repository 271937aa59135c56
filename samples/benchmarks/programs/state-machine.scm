;;; Calls: states that tail-call each other, counting the numbers and words in a text.
(import (scheme base) (scheme char))

(define (between text i score)
  (if (= i (string-length text))
      score
      (let ((c (string-ref text i)))
        (cond ((char-numeric? c) (in-number text (+ i 1) (+ score 1)))
              ((char-alphabetic? c) (in-word text (+ i 1) (+ score 100)))
              ((char=? c #\") (in-quotes text (+ i 1) score))
              (else (between text (+ i 1) score))))))

(define (in-number text i score)
  (if (char-numeric? (string-ref text i))
      (in-number text (+ i 1) score)
      (between text i score)))

(define (in-word text i score)
  (case (string-ref text i)
    ((#\space #\, #\. #\() (between text i score))
    (else (in-word text (+ i 1) score))))

(define (in-quotes text i score)
  (case (string-ref text i)
    ((#\") (between text (+ i 1) score))
    ((#\\) (in-quotes text (+ i 2) score))
    (else (in-quotes text (+ i 1) score))))

(define sample "ship 12 crates, \"fragile \\\"4\\\"\" to dock7 by 0930 (or 1015), then call 555 0199.")

(define (run size)
  (do ((round 0 (+ round 1))
       (score 0 (between sample (modulo round 5) score)))
      ((= round size) score)))
