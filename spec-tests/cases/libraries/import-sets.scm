(import (scheme base)
        (only (r7rs-drafts procedural-fascicle) define cond rec)
        (prefix (only (scheme base) if else cond list) s:)
        (only (shapes area) square-area)
        (rename (except (shapes area) square-area) (circle-area disc-area))
        (prefix (rename (only (shapes area) square-area) (square-area box)) my-)
        (rename (only (scheme cxr) caddr cdddr) (caddr cdddr) (cdddr caddr))
        (shapes 2 all)
        (spec check))

(check (list (square-area 3) (disc-area 2) (my-box 4)) '(9 12 16))
(check (eq? my-box square-area) #t)
(check (s:if #f 1 (s:cond (#f 2) (s:else (s:list 3)))) '(3))
(check (list (cdddr '(1 2 3 4)) (caddr '(1 2 3 4))) '(3 (4)))

;; Names that were left out, or never exported, are free for other uses.
(define circle-area 'mine)
(define rough-pi 'mine)
(check (list circle-area rough-pi (disc-area 1)) '(mine mine 3))

;; A library may export what it imports.
(check (list (area-of-square 5) (first '(1 2)) (whenever #t 'yes)) '(25 1 yes))
(check (eq? area-of-square square-area) #t)

(done)
