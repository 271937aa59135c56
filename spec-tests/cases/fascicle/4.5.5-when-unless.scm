(import (scheme base) (spec check))

(check (notes-of (when (note! 1) (note! 2) (note! 3))) '(1 2 3))
(check (notes-of (when (note! 1 #f) (note! 2))) '(1))
(check (notes-of (unless (note! 1 #f) (note! 2) (note! 3))) '(1 2 3))
(check (notes-of (unless (note! 1 '()) (note! 2))) '(1))

;; Their bodies may define, and the definitions stay inside.
(check (notes-of (let ((x 'outer))
                   (when x (define x 'when) (note! x))
                   (unless #f (note! 'first) (define x 'unless) (note! x))
                   (note! x)))
       '(when first unless outer))

(check (notes-of (let ((not values) (if list)) (unless #f (note! 'hygienic)))) '(hygienic))

(done)
