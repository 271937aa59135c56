;; Every library under both of its names at once, which shows that they share their bindings.
(import (scheme base) (srfi 1) (srfi 125) (srfi 128) (srfi 132) (srfi 133) (srfi 151)
        (srfi 158) (scheme list) (scheme hash-table) (scheme comparator) (scheme sort)
        (scheme vector) (scheme bitwise) (scheme generator)
        (except (srfi 69) hash-table-merge!) (spec check) (srfi-support))

(define-syntax check-reentry
  (syntax-rules ()
    ((_ (pass item replacement) (expression first second) ...)
     (check-table ((reentered item replacement (lambda (pass) expression)) (first second)) ...))))

;; `pass` returns 2 and later, from the same call, 7. The first result must survive the second.
(check-reentry (pass 2 7)
 ((fold (lambda (n sum) (+ (pass n) sum)) 0 '(1 2 3)) 6 11)
 ((fold-right (lambda (n rest) (cons (pass n) rest)) '() '(1 2 3)) (1 2 3) (1 7 3))
 ((filter (lambda (n) (odd? (pass n))) '(1 2 3)) (1 3) (1 2 3))
 ((append-map (lambda (n) (list (pass n))) '(1 2 3)) (1 2 3) (1 7 3))
 ((list-tabulate 4 pass) (0 1 2 3) (0 1 7 3))
 ((unfold null? (lambda (rest) (pass (car rest))) cdr '(1 2 3)) (1 2 3) (1 7 3))
 ((list-sort (lambda (a b) (< (pass a) b)) '(3 2 9 8)) (2 3 8 9) (3 2 8 9))
 ((vector-fold (lambda (sum n) (+ (pass n) sum)) 0 '#(1 2 3)) 6 11)
 ((hash-table-map->list (lambda (key value) (pass value))
                        (hash-table (make-eq-comparator) 'a 1 'b 2 'c 3))
  (1 2 3) (1 7 3))
 ((hash-table-ref/default (alist->hash-table '((2 . two)) (lambda (a b) (= (pass a) b)) number-hash)
                          2 'none)
  two none)
 ((bitwise-fold (lambda (bit count) (pass (+ count 1))) 0 7) 3 8))

;; A coroutine that is suspended inside a sort.
(check (generator->list
        (make-coroutine-generator
         (lambda (yield)
           (yield (vector-sort (lambda (a b) (yield 'compared) (< a b)) '#(2 1))))))
       '(compared #(1 2)))
(done)
