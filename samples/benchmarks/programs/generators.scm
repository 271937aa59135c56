;;; Re-entrant continuations: two tree walks that take turns.
(import (scheme base))

;; Returns a procedure that gives the next leaf at each call, and then #f.
(define (leaf-generator tree)
  (define return #f)
  (define resume #f)
  (define (walk tree)
    (cond ((pair? tree)
           (walk (car tree))
           (walk (cdr tree)))
          (else
           (call/cc (lambda (k)
                      (set! resume k)
                      (return tree))))))
  (lambda ()
    (call/cc (lambda (k)
               (set! return k)
               (if resume
                   (resume #f)
                   (begin (walk tree) (return #f)))))))

;; A tree of the integers from low up to high, with a share of each range on the left.
(define (tree-of low high share)
  (if (= (+ low 1) high)
      low
      (let ((middle (+ low (max 1 (quotient (- high low) share)))))
        (cons (tree-of low middle share) (tree-of middle high share)))))

(define (equal-leaves a b)
  (let ((next-a (leaf-generator a))
        (next-b (leaf-generator b)))
    (let loop ((count 0))
      (let* ((x (next-a))
             (y (next-b)))
        (if (and x (eqv? x y))
            (loop (+ count 1))
            count)))))

(define (run size)
  (let ((a (tree-of 0 10000 2))
        (b (tree-of 0 10000 5)))
    (do ((round 0 (+ round 1))
         (total 0 (+ total (equal-leaves a b))))
        ((= round size) total))))
