;; Walks a tree one leaf at a time, by continuations.
(import (scheme base) (scheme write))

(define (make-leaf-generator tree)
  (define consumer #f)
  (define (yield leaf)
    (call/cc (lambda (rest)
               (set! producer rest)
               (consumer leaf))))
  (define (walk node)
    (cond ((pair? node)
           (walk (car node))
           (walk (cdr node)))
          ((not (null? node))
           (yield node))))
  (define (producer ignored)
    (walk tree)
    (consumer (eof-object)))
  (lambda ()
    (call/cc (lambda (caller)
               (set! consumer caller)
               (producer #f)))))

;; Calls nothing unknown, so it needs no resumption code.
(define (show leaf)
  (write leaf)
  (newline))

(define next-leaf (make-leaf-generator '(a (b c) d)))

(do ((leaf (next-leaf) (next-leaf)))
    ((eof-object? leaf))
  (show leaf))
