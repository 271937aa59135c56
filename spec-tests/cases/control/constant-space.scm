;;; Tail calls, call/cc in a tail context and chains of delay-force take no space.
;;! jvm: -Xmx32m -Dsalto.maxDepth=100000
;;! translated-only: the evaluator would take a minute
(import (scheme base) (scheme lazy) (salto conditions) (spec check))

(define steps
  (vector (lambda (n) (if (zero? n) 'even ((vector-ref steps 1) (- n 1))))
          (lambda (n) (if (zero? n) 'odd ((vector-ref steps 0) (- n 1))))))
(check ((vector-ref steps 0) 100000000) 'even)

(define (loop-by tail-call)
  (let loop ((n 2000000))
    (if (zero? n) 'done (tail-call (lambda () (loop (- n 1)))))))
(check (map loop-by
            (list (lambda (next) (call/cc (opaque (lambda (k) (next)))))
                  (lambda (next) (call/cc (lambda (k) (if (opaque #f) (k 1)) (next))))
                  (lambda (next) (call/cc (lambda (k) (for-each k (opaque '())) (next))))
                  (lambda (next) (apply next '()))
                  (lambda (next) (call-with-values values next))))
       '(done done done done done))

(check (let ((again #f) (count 0))
         (call/cc (lambda (k) (set! again k)))
         (set! count (+ count 1))
         (if (< count 2000000) (again #f) count))
       2000000)

(define (countdown n)
  (if (zero? n) (delay 'done) (delay-force (countdown (- n 1)))))
(check (force (countdown 2000000)) 'done)

(check-raises implementation-restriction-violation?
              (let hoard ((items '())) (hoard (cons (make-vector 100000) items)))
              "memory")
(done)
