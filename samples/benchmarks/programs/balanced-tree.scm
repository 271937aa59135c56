;;; Records: an immutable AVL tree.
(import (scheme base))

(define-record-type node
  (make-node key left right height)
  node?
  (key node-key)
  (left node-left)
  (right node-right)
  (height node-height))

(define (height tree)
  (if (node? tree) (node-height tree) 0))

(define (join key left right)
  (make-node key left right (+ 1 (max (height left) (height right)))))

(define (rotate-left tree)
  (let ((top (node-right tree)))
    (join (node-key top) (join (node-key tree) (node-left tree) (node-left top)) (node-right top))))

(define (rotate-right tree)
  (let ((top (node-left tree)))
    (join (node-key top) (node-left top) (join (node-key tree) (node-right top) (node-right tree)))))

(define (lean tree)
  (- (height (node-right tree)) (height (node-left tree))))

(define (balance key left right)
  (case (- (height right) (height left))
    ((2) (rotate-left (join key left (if (negative? (lean right)) (rotate-right right) right))))
    ((-2) (rotate-right (join key (if (positive? (lean left)) (rotate-left left) left) right)))
    (else (join key left right))))

(define (insert tree key)
  (cond ((not tree) (join key #f #f))
        ((< key (node-key tree))
         (balance (node-key tree) (insert (node-left tree) key) (node-right tree)))
        ((> key (node-key tree))
         (balance (node-key tree) (node-left tree) (insert (node-right tree) key)))
        (else tree)))

(define (total-height tree)
  (if tree
      (+ (node-height tree) (total-height (node-left tree)) (total-height (node-right tree)))
      0))

(define (run size)
  (do ((i 0 (+ i 1))
       (tree #f (insert tree (modulo (* i i 31) 20011))))
      ((= i size) (total-height tree))))
