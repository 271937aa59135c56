(import (scheme base) (salto conditions) (spec check))

(define (classify x)
  (cond ((not x) 'false)
        ((and (pair? x) (car x)))
        ((and (symbol? x) (assq x '((a . 1)))) => cdr)
        ((number? x) (define doubled (* x 2)) (note! doubled) (define more (+ doubled 1)) more)
        (else (define wrapped (list x)) wrapped)))
(check (map classify '(#f (head) a 4 b (#f))) '(false head 1 9 (b) ((#f))))

;; Tests run in order, once, and only until one holds.
(check (notes-of (cond ((note! 1 #f) (note! 'no)) ((note! 2)) ((note! 3) (note! 'no)))) '(1 2))
(check (notes-of (cond ((note! 1 #f) => (note! 'no)) ((note! 2) => (note! 3 note!)))) '(1 2 3 2))
(check (let ((x 1)) (cond (x => (begin (set! x 2) list)))) '(1))

;; No clauses, or none that holds.
(check (begin (cond) 'continues) 'continues)
(check (length (list (cond) (cond (#f 1)) (cond ((opaque #f))))) 3)

;; A generator's values go to the guard, and then to the receiver.
(define (divide a b)
  (cond ((floor/ a b) (lambda (q r) (= r 0)) => (lambda (q r) q))
        ((values a b) < => list)
        (else 'neither)))
(check (list (divide 6 3) (divide 2 3) (divide 7 3)) '(2 (2 3) neither))
(check (cond ((values) (lambda () #t) => (lambda () 'none))) 'none)
(check (cond (#f not => list)) '(#f))
(check (notes-of (cond ((note! 1) (note! 2 not) => (note! 'no))
                       ((note! 3) (note! 4 number?) => (note! 5 note!))))
       '(1 2 3 4 5 3))
(check (cond ((values 1 2) (lambda items (set-car! items 'changed) #t) => list)) '(1 2))
(check-values (cond ((values 1 2) < => values)) 1 2)

(check-raises assertion-violation? (cond (1 => 2)))
(check-raises assertion-violation? (cond (1 => cons)))
(check-raises assertion-violation? (cond (1 2 => list)))
(check-raises assertion-violation? (cond ((values 1 2) not => list)))
(check-raises assertion-violation? (cond ((values 1 2) < => not)))
(check-raises assertion-violation? (cond ((values 1 2) 'body)))

;; else and => are matched by binding.
(check (let ((else #f)) (cond (else 'variable) (#t 'next))) 'next)
(check (let ((=> 'variable)) (cond (#t => 'body))) 'body)
(check (let ((=> 'variable)) (cond (#t 1 => 'body))) 'body)

;; A clause's definitions stay inside it.
(check (let ((x 'outer)) (cond (#t (define x 'inner) x)) x) 'outer)

(done)
