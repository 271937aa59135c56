;;; Lists: counting the ways to place queens so that none attacks another.
(import (scheme base))

(define (safe? column placed)
  (let loop ((placed placed) (distance 1))
    (or (null? placed)
        (and (not (= (abs (- column (car placed))) distance))
             (loop (cdr placed) (+ distance 1))))))

(define (completions free placed)
  (if (null? free)
      1
      (let try ((untried free) (tried '()) (count 0))
        (if (null? untried)
            count
            (let ((column (car untried)))
              (try (cdr untried)
                   (cons column tried)
                   (if (safe? column placed)
                       (+ count (completions (append tried (cdr untried)) (cons column placed)))
                       count)))))))

(define (run size)
  (do ((column 0 (+ column 1))
       (columns '() (cons column columns)))
      ((= column size) (completions columns '()))))
