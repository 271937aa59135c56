;;; Recursion outgrows one Java stack along every path, and control works across the joints.
;;! jvm: -Dsalto.maxDepth=1000000
;; That limit also makes each stack hold some 60,000 calls.
(import (scheme base) (scheme lazy) (scheme read) (scheme write) (spec check))

(define depth 140000)

(define (ping n) (if (zero? n) 0 (+ 1 (pong (- n 1)))))
(define (pong n) (if (zero? n) 0 (+ 3 (ping (- n 1)))))
(check (ping depth) (* 2 depth))

;; Recurses by way of (via thunk), which takes a few frames each time.
(define (through via)
  (let down ((n 40000))
    (if (zero? n) 0 (+ 1 (via (lambda () (down (- n 1))))))))
(define (run thunk) (thunk))
(define level (make-parameter 0))
(check (map through
            (list (lambda (thunk) (apply thunk '()))
                  (lambda (thunk) (car (map (opaque run) (list thunk))))
                  (lambda (thunk) (vector-ref (vector-map (opaque run) (vector thunk)) 0))
                  (lambda (thunk) (call-with-values thunk (opaque values)))
                  (lambda (thunk) (force (delay (thunk))))
                  (lambda (thunk) (dynamic-wind values thunk values))
                  (lambda (thunk) (parameterize ((level 1)) (thunk)))
                  (lambda (thunk) (guard (e (#f #f)) (thunk)))
                  (lambda (thunk) (call/cc (opaque (lambda (k) (k (thunk))))))))
       (make-list 9 40000))

(define (beneath n thunk)
  (if (zero? n) (thunk) (+ 1 (beneath (- n 1) thunk))))
(check (let ((again #f) (results '()))
         (let ((result (beneath depth (lambda () (call/cc (lambda (k) (set! again k) 0))))))
           (set! results (cons (- result depth) results))
           (if (< (length results) 3) (again (length results)) results)))
       '(2 1 0))
(check (guard (e (#t e))
         (parameterize ((level 'seen))
           (beneath depth (lambda () (raise (level))))))
       'seen)

;; Each handler raises an error under a new handler.
(check (let nest ((n 0))
         (if (= n 3000)
             n
             (call/cc (lambda (k)
                        (with-exception-handler (lambda (e) (k (nest (+ n 1))))
                                                (lambda () (car (opaque n))))))))
       3000)
(done)
