;;; Generators, coroutines and backtracking, also across libraries.
(import (scheme base) (spec check) (control streams))

(define (drain next)
  (let loop ((items '()))
    (let ((item (next)))
      (if (eof-object? item) (reverse items) (loop (cons item items))))))

(define (leaves tree)
  (generator (lambda (yield) (walk-tree yield tree))))

(check (drain (leaves '((a (b)) () (((c)) d) . e))) '(a b c d e))
(check (let ((left (leaves '(1 (2 3)))) (right (leaves '((10 20) 30))))
         (drain (generator (lambda (yield)
                             (do ((i 0 (+ i 1))) ((= i 3))
                               (yield (+ (left) (right))))))))
       '(11 22 33))

;; With 100,000 frames beneath both sides, a step that copied them would never finish.
(define (beneath depth thunk)
  (if (zero? depth) (thunk) (+ 1 (beneath (- depth 1) thunk))))
(check (let ((next (generator
                    (lambda (yield)
                      (beneath 100000 (lambda () (do ((i 0 (+ i 1))) (#f) (yield i))))))))
         (beneath 100000 (lambda () (do ((i 0 (+ i 1)) (sum 0 (+ sum (next)))) ((= i 100000) sum)))))
       (+ 100000 (/ (* 100000 99999) 2)))

;; Nor would a map that copied its results at each capture.
(check (let ((next (leaves (make-list 100000 1))))
         (apply + (map (opaque (lambda (x) (+ x (next)))) (make-list 100000 2))))
       300000)

(define (round-robin . tasks)
  (call/cc
   (lambda (finish)
     (define (run-next)
       (if (null? tasks)
           (finish 'idle)
           (let ((task (car tasks)))
             (set! tasks (cdr tasks))
             (task pause)
             (run-next))))
     (define (pause)
       (call/cc (lambda (k)
                  (set! tasks (append tasks (list k)))
                  (run-next))))
     (run-next))))
(define (task . steps)
  (lambda (pause) (for-each (lambda (step) (note! step) (pause)) steps)))
(check (notes-of (round-robin (task 'a1 'a2 'a3) (task 'b1) (task 'c1 'c2)))
       '(a1 b1 c1 a2 c2 a3))

(check (all-solutions
        (lambda (choose)
          (let* ((a (choose '(3 4 5 6 8))) (b (choose '(4 8 12 15))) (c (choose '(5 10 13 17))))
            (if (= (+ (* a a) (* b b)) (* c c)) (list a b c) (choose '())))))
       '((3 4 5) (5 12 13) (6 8 10) (8 15 17)))
(check (all-solutions (lambda (choose) (vector-map choose '#((a b) (1 2)))))
       '(#(a 1) #(a 2) #(b 1) #(b 2)))
(done)
