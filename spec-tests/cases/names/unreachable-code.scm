;;; Scheme that is fine, where the plainest Java would not compile.
(import (scheme base) (salto conditions) (spec check))

(define (never-called)
  (let spin () (spin))
  'unreachable)
(define (never-called-either x)
  (list (do () (#f)) x))
(check (map procedure? (list never-called never-called-either)) '(#t #t))

(check-raises symbol? (begin (raise 'first) (raise 'second) 'third))
(check-raises symbol? (list 1 (raise 'operand) (note! 'unreachable)))
(check-raises symbol? (if (raise 'test) 1 2))
(check-raises symbol? (let ((x (if (opaque #t) (raise 'a) (raise 'b)))) x))
(check-raises symbol? (let loop ((i 0)) (loop (raise 'step))))
(check-raises symbol? (begin (do ((i 0 (+ i 1))) (#f) (when (= i 3) (raise 'out))) 'after))
(check-raises symbol? (+ 1 (case (opaque 1) ((1) (raise 'a)) ((2 3) (raise 'b)) (else (raise 'c)))))
(check (do ((i 0 (+ i 1))) (#t i) (note! 'unreachable)) 0)
(check (let loop ((x 1)) (if #f (loop x) x)) 1)

;; Operands whose Java types cannot be compared or cast.
(check (list (eq? 'a 1) (eqv? "a" #\a) (eq? (cons 1 2) 'a) (null? 1.5) (pair? "a") (vector? 'a))
       (make-list 6 #f))
(check (let ((n (string-length "abc"))) (list (pair? n) (null? n) (eq? n 'a) (not n) (symbol? n)))
       (make-list 5 #f))
(check (let ((b (< (opaque 1) 2))) (list (pair? b) (eq? b #t) (eqv? b 1) (number? b))) '(#f #t #f #f))
(check-raises assertion-violation? (car 1))
(check-raises assertion-violation? (+ #t 1))
(check-raises assertion-violation? (vector-ref (cons 1 2) 0))
(check-raises assertion-violation? (vector-ref (vector 1) 0.0))

;; A conditional whose arms have different Java types, as the operand of an overloaded method.
(define (mixed-arms n)
  (list (* (if (= n 8) 0 n) 512)
        (+ 1.5 (if (= n 8) 0.5 n))
        (< (if (= n 8) n 1) (if (= n 8) 9.0 n))
        (vector-ref (make-vector 9 'item) (if (= n 8) 0 n))))
(check (map mixed-arms '(8 2)) '((0 2.0 #t item) (1024 3.5 #t item)))

;; A vector is a Java array, and must not be taken for a list of arguments.
(check (list (vector 1 2)) '(#(1 2)))
(check (vector (vector 1 2)) #(#(1 2)))
(check ((opaque list) (make-vector 2 0)) '(#(0 0)))
(check (guard (e (#t (error-object-irritants e))) (error "message" (vector 1 2))) '(#(1 2)))

(done)
