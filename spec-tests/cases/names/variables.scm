;;; Names that mean something to Java or to the generated code.
(import (scheme base) (spec check))

;; Defines each name as a global, a procedure, a parameter, a captured variable and a loop variable.
(define-syntax check-names
  (syntax-rules ()
    ((_ name ...)
     (begin
       (define (name n) (if (= n 0) 'name (car (list (name (- n 1))))))
       ...
       (check (map (lambda (f) (f 2)) (list name ...)) '(name ...))
       (check (((opaque (lambda (name ...) (lambda () (set! name (list name)) ... (append name ...))))
                'name ...))
              '(name ...))
       (check (do ((round 0 (+ round 1)) (name 'name (opaque name)) ...) ((= round 2) (list name ...)))
              '(name ...))))))

(check-names class int new null true false this super static void goto const enum default _x)
(check-names var yield record sealed permits switch while try package instanceof)
(check-names to-string hash-code equals get-class clone finalize wait notify notify-all main)
(check-names Object String Long Double Boolean Math System Override java dev Variables)
(check-names Pair Procedure Procedure1 Calls Stack Values Box Symbol Literals Library Program)
(check-names stack call result arguments capture frame body BODY NIL TRUE initialize run resume)
(check-names add subtract is-pair is-null is-true value tail callee bounce symbol datum)

;; Names that collide once they are converted.
(check-names line-total lineTotal line_total LineTotal LINE-TOTAL line--total line-total2 line-total*)
(check-names empty? is-empty isEmpty empty empty! a->b a-to-b aToB)
(check-names $ % & ! ? ~ ^ <> ++ -- -> || | | |1| |1st| |a b| |a.b| |"| |\\| |\n|)
(check-names λ Λ é É ß 名前 😀 ı İ)

;; Globals that hold data, constant and assigned.
(define max-value 1)
(define MAX_VALUE 2)
(define *max-value* 3)
(define maxValue (opaque 4))
(define UNSPECIFIED 5)
(define long 6)
(set! long (+ long 1))
(check (list max-value MAX_VALUE *max-value* maxValue UNSPECIFIED long) '(1 2 3 4 5 7))

;; Java does not let one local hide another, and a local hides a field.
(check (let ((x (opaque 1)))
         (let ((y x) (x (opaque 2)))
           (let ((f (lambda (x) (let ((x (list x y long))) x))) (long (opaque 3)))
             (list x long (f long)))))
       '(2 3 (3 1 7)))

;; Closures are classes, named after their procedures.
(define (object x) (lambda () x))
(define (pair x) (lambda () (cons x x)))
(define (variables x) (lambda () (list x)))
(define (procedure0 x) (lambda () (vector x)))
(check (map (lambda (make) ((make 1))) (list object pair variables procedure0))
       '(1 (1 . 1) (1) #(1)))

;; Records are classes with fields.
(define-record-type <string> (make-text class type hash-code TYPE) text?
  (class text-class) (type text-type) (hash-code text-hash set-text-hash!) (TYPE text-kind))
(define-record-type <object> (make-object a-b aB) object? (a-b object-one) (aB object-two))
(define-record-type <scheme-record> (make-other) other?)
(check (let ((text (make-text 1 2 3 4)) (it (make-object 5 6)))
         (set-text-hash! text 0)
         (list (text-class text) (text-type text) (text-hash text) (text-kind text)
               (object-one it) (object-two it) (other? it) (other? (make-other))))
       '(1 2 0 4 5 6 #f #t))

;; Loops are labels.
(check (let break ((i 0))
         (let continue ((j 0))
           (cond ((= i 2) (list i j))
                 ((< j 2) (continue (+ j 1)))
                 (else (break (+ i 1))))))
       '(2 0))

(done)
