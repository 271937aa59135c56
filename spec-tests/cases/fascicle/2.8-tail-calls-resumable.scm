;;! jvm: -Dsalto.maxDepth=2000 -Xmx32m
;;; Tail calls in a module whose continuations are re-entered. A frame kept for each round would
;;; pass the limit on depth, or fill the heap.
(import (scheme base) (salto conditions) (lib relay) (spec check))

(define (depth n) (if (= n 0) (call/cc opaque) (list (depth (- n 1)))))
(check-raises implementation-restriction-violation? (depth 30000))

(define (by-escape n)
  (if (= n 0) 'ended (call/cc (lambda (k) (if (< n 0) (k 'escaped) (by-escape (- n 1)))))))
(check (by-escape 30000) 'ended)

(define (by-capture n)
  (if (= n 0) 'ended (call/cc (lambda (k) (opaque k) (by-capture (- n 1))))))
(check (by-capture 1000000) 'ended)

(define (by-unknown-receiver n)
  (if (= n 0) 'ended ((opaque call/cc) (opaque (lambda (k) (relay by-unknown-receiver (- n 1)))))))
(check (by-unknown-receiver 1000000) 'ended)

;; A resumed frame's last call is a tail call too.
(define (after-capture n)
  (call/cc opaque)
  (if (= n 0) 'ended (after-capture (- n 1))))
(check (after-capture 1000000) 'ended)

(define (after-producer n)
  (if (= n 0)
      'ended
      (call-with-values (lambda () (call/cc (lambda (k) ((opaque k) (- n 1))))) after-producer)))
(check (after-producer 1000000) 'ended)

(done)
