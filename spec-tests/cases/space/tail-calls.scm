;;; However a tail call is made, it keeps nothing of its caller, whatever makes the data grow.
;;! jvm: -Xmx40m -XX:+UseSerialGC -XX:TieredStopAtLevel=1
(import (scheme base) (scheme case-lambda) (scheme lazy) (srfi 1) (srfi 41) (srfi 158)
        (salto conditions) (spec check) (space growth))

;; Defines a procedure of a stream's head, and checks that it gets far.
(define-syntax walks
  (syntax-rules ()
    ((_ (name s) body ...)
     (begin (define (name s) body ...)
            (check (name (readings 0)) far)))))

(define (tick s n) (if (zero? n) (caar s) (tock (next s) (- n 1))))
(define (tock s n) (if (zero? n) (caar s) (tick (next s) (- n 1))))
(define (skip-unknown self s n) (if (zero? n) (caar s) (self self (next s) (- n 1))))
(define skip-optional (case-lambda ((s) (skip-optional s far)) ((s n) (skip s n))))
(define (skip-rest . operands) (skip (car operands) (cadr operands)))
(define (skip-wide a b c d e f g h i s) (skip s (+ a b c d e f g h i)))

;; The heap is small enough to tell: a head that is still needed does not fit.
(check-raises implementation-restriction-violation?
              (let* ((s (readings 0)) (n (skip s far))) (+ n (caar s))))

(walks (known s) (skip s far))
(walks (twice-removed s) (skip-from-library s far))
(walks (unknown s) ((hide skip) s far))
(walks (both-unknown s) ((hide skip-from-library) s far))
(walks (mutual s) (tick s far))
(walks (unknown-loop s) (skip-unknown (hide skip-unknown) s far))
(walks (applied s) (apply skip s (hide (list far))))
(walks (applied-list s) (apply (hide skip) (list s far)))
(walks (by-arity s) (skip-optional s))
(walks (by-unknown-arity s) ((hide skip-optional) s far))
(walks (with-rest s) (skip-rest s far))
(walks (wide s) ((hide skip-wide) 0 0 0 0 0 0 0 0 far s))
(walks (in-let s) (let* ((t (next s)) (n (- far 1))) (skip t n)))
(walks (in-body s) (define t s) (define (go) (skip t far)) (go))
(walks (in-closure s) ((hide (lambda () (skip s far)))))
(walks (assigned s) (set! s (next s)) (skip s (- far 1)))
(walks (in-cond s) (cond ((hide s) => (lambda (t) (skip t far))) (else #f)))
(walks (in-case s) (case (hide 1) ((1) (and s (or (hide #f) (when s (skip s far)))))))
(walks (named-let s) (let loop ((t s) (n far)) (if (zero? n) (caar t) (loop (next t) (- n 1)))))
(walks (do-loop s) (do ((t s (next t)) (n far (- n 1))) ((zero? n) (caar t))))
(walks (as-consumer s) (call-with-values (lambda () (values s far)) (hide skip)))
(walks (as-producer s) (call-with-values (hide (lambda () (skip s far))) values))
(walks (after-values s) (let-values (((t n) (values s far))) (skip t n)))
(walks (with-exit s) (call/cc (lambda (k) (if (hide #f) (k 0)) (skip s far))))
(walks (with-escape s) (call/cc (lambda (k) (for-each k (hide '())) (skip s far))))
(walks (in-guard-clause s) (guard (t (#t (skip t far))) (raise s)))
(walks (in-winding s) (dynamic-wind values (lambda () (skip s far)) values))
(walks (with-handler s) (with-exception-handler raise (lambda () (skip s far))))

;; The loop is copied for the procedure that it is given.
(define (repeat step n s) (if (zero? n) (caar s) (repeat step (- n 1) (step s))))
(define (repeat-twice step n s) (if (zero? n) (caar s) (repeat-twice step (- n 2) (step (step s)))))
(walks (named-step s) (repeat next far s))
(walks (written-step s) (repeat (lambda (t) (next t)) far s))
(walks (two-steps s) (repeat-twice (lambda (t) (next t)) far s))

;; The call ends a let that is not itself in tail position.
(check (let ((s (readings 0))) (skip s far)) far)
(define (as-operand) (list (let ((s (readings 0))) (skip s far))))
(check (as-operand) (list far))

;; Private definitions, which the optimiser likes to make static fields.
(define defined
  (let ()
    (define (walk s n) (if (zero? n) (caar s) (walk (next s) (- n 1))))
    (define all (readings 0))
    (walk all far)))
(define defined-by-helper
  (let ((all (readings 0)))
    (define (run) (skip all far))
    (run)))
(check (list defined defined-by-helper) (list far far))

;; Promises.
(define (lazy-skip s n) (if (zero? n) (delay (caar s)) (delay-force (lazy-skip (next s) (- n 1)))))
(walks (forced s) (force (lazy-skip s far)))
(walks (forced-unknown s) ((hide force) (lazy-skip s far)))

;; Memoising closures.
(define (memo-from n)
  (let ((rest #f) (load (ballast)))
    (lambda (what)
      (cond ((eq? what 'first) (+ n (bytevector-u8-ref load 0)))
            (else (unless rest (set! rest (memo-from (+ n 1)))) rest)))))
(define (memo-skip m n) (if (zero? n) (m 'first) (memo-skip (m 'rest) (- n 1))))
(define (memo-far m) (memo-skip m far))
(check (memo-far (memo-from 0)) far)

;; Mutation of pairs, vectors and records.
(define (grow-list p n)
  (if (= n far) n (begin (set-cdr! p (list (ballast))) (grow-list (cdr p) (+ n 1)))))
(define (grow-vector v n)
  (if (= n far) n (let ((w (vector #f (ballast)))) (vector-set! v 0 w) (grow-vector w (+ n 1)))))
(define-record-type link (make-link load rest) link? (load link-load) (rest link-rest set-link-rest!))
(define (grow-links l n)
  (set-link-rest! l (make-link (ballast) #f))
  (if (= n far) n (grow-links (link-rest l) (+ n 1))))
(define (from-list p) (grow-list p 0))
(define (from-vector v) (grow-vector v 0))
(define (from-link l) (grow-links l 0))
(check (from-list (list 0)) far)
(check (from-vector (vector #f)) far)
(check (from-link (make-link #f #f)) far)

;; The standard loops, on a queue to which each step adds.
(define end #f)
(define steps 0)
(define (queue) (set! steps 0) (set! end (list 0 0)) (let ((head end)) (set! end (cdr end)) head))
(define (step! . ignored)
  (set! steps (+ steps 1))
  (when (< (+ steps 1) far) (set-cdr! end (list (ballast))) (set! end (cdr end)))
  #f)
(define (step-at! item) (step!))
(define (step-with! item result) (step!))
(define-syntax drains
  (syntax-rules ()
    ((_ (name q) body) (begin (define (name q) body) (check (begin (name (queue)) steps) far)))))
(drains (by-for-each q) (for-each (lambda (x) (step!)) q))
(drains (by-for-each-unknown q) (for-each (hide step!) q))
(drains (by-for-each-of-two q) (for-each (hide step!) q q))
(drains (by-fold q) (fold (hide step!) 0 q))
(drains (by-any q) (any (hide step!) q))
(drains (by-find q) (find (hide step!) q))
(drains (by-named-fold q) (fold step-with! 0 q))
(drains (by-named-any q) (any step-at! q))
(drains (by-named-count q) (count step-at! q))
(drains (by-named-filter q) (filter step-at! q))
(drains (by-generator q) (generator-for-each step! (list->generator q)))

;; A short loop, of which one round is long.
(define (cursor s) (lambda () (set! s (next s)) (caar s)))
(define (only wanted source) (lambda () (let again () (if (= (source) wanted) wanted (again)))))
(define (last-of source n) (let ((item (source))) (if (= n 1) item (last-of source (- n 1)))))
(walks (in-one-round s) (last-of ((hide only) far (cursor s)) 1))

;; SRFI 41.
(define-stream (loads n) (stream-cons (cons n (ballast)) (loads (+ n 1))))
(define-syntax streams
  (syntax-rules ()
    ((_ (name s) body) (begin (define (name s) body) (check (name (loads 0)) far)))))
(define (far? element) (= (car element) far))
(streams (by-ref s) (car (stream-ref s far)))
(streams (by-length s) (stream-length (stream-take far s)))
(streams (by-stream-fold s) (stream-fold (lambda (n x) (+ n 1)) 0 (stream-take far s)))
(define (first-of s) (car (stream-car s)))
(streams (by-drop s) (first-of (stream-drop far s)))
(streams (by-filter s) (first-of (stream-filter far? s)))
(streams (by-drop-while s) (first-of (stream-drop-while (lambda (x) (not (far? x))) s)))
(streams (by-stream-for-each s)
         (call/cc (lambda (k) (stream-for-each (lambda (x) (if (far? x) (k far))) s))))

(done)
