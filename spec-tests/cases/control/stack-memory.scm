;;! jvm: -Dsalto.maxStackMemory=24m
;;! translated-only: the limit is a property of a new JVM
(import (scheme base) (srfi 1) (srfi 18) (salto conditions) (spec check))

(define (endless n) (+ 1 (endless (+ n 1))))
(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
(define (spawn thunk) (thread-start! (make-thread thunk)))

;; The handler runs on top of the refused recursion, and still has room for one of its own.
(define (refusal)
  (guard (problem ((and (implementation-restriction-violation? problem) (= (depth 2000) 2000))
                   (string-copy (condition-message problem) 0 44)))
    (endless 0)))

;; Twice, since the memory must come back.
(do ((round 0 (+ round 1))) ((= round 2))
  (check (map thread-join! (list-tabulate 8 (lambda (i) (spawn refusal))))
         (make-list 8 "recursion has used up its share of the 24 MB"))
  (check (thread-join! (spawn (lambda () (depth 100000)))) 100000))

;; What handlers take beyond the limit does not add up from one refusal to the next.
(define (deepest)
  (define level 0)
  (guard (problem ((= (depth 20000) 20000) level))
    (let down ((n 0)) (set! level n) (+ 1 (down (+ n 1))))))
(check (thread-join! (spawn (lambda () (< (apply max (list-tabulate 8 (lambda (i) (deepest))))
                                          (/ (* 24 1024 1024) 96)))))
       #t)

;; While one recursion holds all that it can get, another still finds room.
(check (thread-join!
        (spawn (lambda ()
                 (guard (problem ((thread-join! (spawn (lambda () (depth 20000)))) => values))
                   (endless 0)))))
       20000)

;; Each extent that was entered is left, wherever the refusal comes. The body ends in a walk, which
;; starts from the trampoline, and the stride moves the refusal among the steps of an extent.
(define (beneath n thunk) (if (= n 0) (thunk) (+ 1 (beneath (- n 1) thunk))))
(define (extents-left-open stride)
  (define open 0)
  (define (descend)
    (dynamic-wind (lambda () (set! open (+ open 1)))
                  (lambda () (find odd? '(1)))
                  (lambda () (set! open (- open 1))))
    (beneath stride descend))
  (guard (problem ((implementation-restriction-violation? problem) open))
    (descend)))
(check (thread-join! (spawn (lambda () (map extents-left-open (iota 6 4))))) (make-list 6 0))

(done)
