(import (scheme base) (state journal) (state left) (state right) (state stack)
        (salto conditions) (spec check))

;; A library runs once, after its imports and before its importers.
(check (entries) '(journal left right))

;; Importers see the variable, and not a copy of it.
(check (let ((before entry-count)) (record! 'program) (list before entry-count)) '(3 4))
(check (list entry-count (begin (record! 'operand) entry-count)) '(4 5))
(check (let ((old (formatter 1))) (use-formatter! list) (list old (formatter 1))) '(1 (1)))

;; A macro may use, and assign, what its library does not export.
(check (begin (push! 1) (push! 2) (list (depth) (top))) '(2 2))
(check (let ((items 'mine) (checked 'mine)) (push! items) (top)) 'mine)
(check-raises error-object? (push! #f) "cannot push")

;; Records, and procedures of every shape, cross the boundary.
(check (let ((frame (make-frame 1))) (set-frame-size! frame 2) (list (frame? frame) (frame-size frame)))
       '(#t 2))
(check-raises assertion-violation? (frame-size 'other))
(check (list (gather) (gather 1) (gather 1 2 3 4 5 6 7 8)) '(none (one 1) (3 4 5 6 7 8)))
(check-values (both 1) 1 1)
(check-raises assertion-violation? (list (both 1)))
(check-raises assertion-violation? (both 1 2))

(done)
