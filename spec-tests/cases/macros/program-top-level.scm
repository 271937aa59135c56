(import (scheme base) (spec check))

;; A program may wrap an import: the old meaning holds until the definition has run.
(define (later x) (square x))
(define old-square square)
(define (square x) (list 'square (old-square x)))
(define abs (let ((inner abs)) (lambda (x) (if (pair? x) (map abs x) (inner x)))))
(check (list (later 3) (abs '(-1 (-2)))) '((square 9) (1 (2))))

;; A keyword that is defined again changes only the later forms.
(define-syntax version (syntax-rules () ((_) 1)))
(define (early) (version))
(define-syntax version (syntax-rules () ((_) 2)))
(define middle (version))
(define (version) 3)
(check (list (early) middle (version)) '(1 2 3))

(done)
