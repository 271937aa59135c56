;; Exports with no declared types.
(define-library (shop plain)
  (export add identity show kinds sample area total call-with twice fold-up map-over adder
          count-down depth split nothing fail raise-it rescue rate counter bump! next-id
          double make-cell cell-set! cell-ref make-ring nest nesting same? truthy
          point make-point point? point-x set-point-x!)
  (import (scheme base) (scheme case-lambda) (scheme write))
  (begin
    ;;; A heading that belongs to no definition.

    ;; Adds two numbers & nothing else.
    ;;
    ;; It has a second paragraph.
    (define (add a b) (+ a b)) ; a remark
    (define (identity x) x)
    (define (same? a b) (eq? a b))
    (define (truthy x) (if x "yes" "no"))

    (define (show x)
      (let ((port (open-output-string)))
        (write x port)
        (get-output-string port)))

    (define (kinds . all) (map procedure? all))

    (define (sample)
      (list 1 (expt 2 70) 1.5 #t "text" #\a 'name 1/3 (vector 1 "b") '(k . 2) '() (if #f #f)))

    (define area
      (case-lambda
        ((side) (* side side))
        ((width height) (* width height))
        ((a b c . more) 'many)
        (none 'none)))

    (define (total first . others) (apply + first others))
    (define (call-with procedure . arguments) (apply procedure arguments))
    (define (twice f x) (f (f x)))
    (define (fold-up combine seed items)
      (if (null? items) seed (fold-up combine (combine seed (car items)) (cdr items))))
    (define (map-over f items) (map f items))
    (define (adder n) (lambda amounts (apply + n amounts)))

    (define (count-down n) (if (= n 0) "done" (call-with count-down (- n 1))))
    (define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
    (define (split n) (values (quotient n 10) (remainder n 10)))
    (define (nothing) (if #f #f))
    (define (fail what) (error "no such item:" what 7))
    (define (raise-it x) (raise x))
    (define (rescue thunk) (guard (e (#t (error-object-message e))) (thunk)))

    (define rate 0.25)
    (define counter 0)
    (define (bump!) (set! counter (+ counter 1)))
    (define next-id (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
    (define (scaler factor) (lambda (x) (* x factor)))
    (define double (scaler 2))

    (define (make-cell) (list 'empty))
    (define (cell-set! cell x) (set-car! cell x))
    (define (cell-ref cell) (car cell))
    (define (make-ring) (let ((ring (list 1 2))) (set-cdr! (cdr ring) ring) ring))
    (define (nest n) (do ((i 0 (+ i 1)) (x '() (list x))) ((= i n) x)))
    (define (nesting x) (do ((x x (car x)) (n 0 (+ n 1))) ((null? x) n)))

    (define-record-type point (make-point x y) point?
      ;; The horizontal position.
      (x point-x set-point-x!)
      (y point-y))))
