(import (scheme base) (spec check))

;; What is fetched from a location is eqv? to what was stored there.
(define samples
  (list 0 -1 (expt 2 62) (expt 2 70) 1/3 -0.0 2.5 #\x1F600 "text" 'name '() #t
        (list 1) (vector) (bytevector 1) car (lambda () 1)))
(define (survives? round-trip)
  (map (lambda (sample) (eqv? (round-trip sample) sample)) samples))
(define always (make-list (length samples) #t))
(define global #f)
(check (survives? (lambda (x) (set! global x) global)) always)
(check (survives? (lambda (x) (let ((y 0)) ((lambda () (set! y x))) y))) always)
(check (survives? (lambda (x) (let ((p (cons 0 0))) (set-cdr! p x) (cdr p)))) always)
(check (survives? (lambda (x) (let ((v (vector 0))) (vector-set! v 0 x) (vector-ref v 0)))) always)

;; A fetch sees the store before it, and not the one after it.
(check (let* ((p (list 1)) (before (car p)))
         (set-car! p 2)
         (list before (car p)))
       '(1 2))
(check (let ((p (list 1)))
         (when (pair? p)
           (list (car p) (begin (set-car! p 2) (car p)))))
       '(1 2))
(check (let* ((v (vector 1)) (same (opaque v)) (before (vector-ref v 0)))
         (vector-set! same 0 2)
         (list before (vector-ref v 0)))
       '(1 2))

;; Each allocation gives locations that are not in use.
(define (fresh) (cons 1 2))
(check (let ((a (fresh)) (b (fresh))) (set-car! a 0) (list a b)) '((0 . 2) (1 . 2)))
(check (let ((cell (cons 0 0)))
         (define (get) cell)
         (eq? (get) (get)))
       #t)

(done)
