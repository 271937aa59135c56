;; SRFIs 2, 8, 9, 11 and 26.
(import (scheme base) (srfi 2) (srfi 8) (srfi 9) (srfi 11) (srfi 26) (spec check) (srfi-support))

(define-record-type cell (make-cell contents) cell? (contents cell-contents))

(define (halve value)
  (and-let* (value ((integer? value)) (half (/ value 2)) ((integer? half)))
    (define result (list half))
    result))

(check-table
 ((map halve '(#f a 3 8)) (#f #f #f (4)))
 ((list (and-let* ()) (and-let* () 1 2) (and-let* ((x 3))) (and-let* ((x 3) ((+ x 1)))))
  (#t 2 3 4))
 ((let ((x 5)) (and-let* (x))) 5)
 ((notes-of (and-let* (((note! 1)) ((note! 2 #f)) ((note! 3))) (note! 4))) (1 2))
 ((receive (a . rest) (values 1 2 3) (list rest a)) ((2 3) 1))
 ((receive everything (values) everything) ())
 ((let*-values (((a b) (values 1 2)) ((c) (values (+ a b)))) (cell-contents (make-cell c))) 3)
 (((cut list)) ())
 (((cut list 1 <> 3 <>) 2 4) (1 2 3 4))
 (((cut <> 1 <...>) list 2 3) (1 2 3))
 (((cute list <> 2 <...>) 1 3 4) (1 2 3 4))
 ((notes-of (map (cut + (note! 1) <>) '(5 6))) (1 1))
 ((notes-of (map (cute + (note! 1) <>) '(5 6))) (1))
 ((let ((argument 1) (value 2)) ((cute list argument <> value) 3)) (1 3 2)))
(done)
