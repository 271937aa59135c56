(import (scheme base) (r7rs-drafts macro-fascicle) (r7rs-drafts procedural-fascicle) (spec check))

;; Inserted bindings capture nothing, and inserted references are not captured.
(define-syntax first-true
  (lambda (form)
    (syntax-case form ()
      ((_) #'#f)
      ((_ e rest ...) #'(let ((t e)) (if t t (first-true rest ...)))))))
(check (let ((t 5) (if list)) (first-true #f t)) 5)

;; Fenders, literals, vectors, dotted tails and patterns after an ellipsis.
(define-syntax shape
  (lambda (form)
    (syntax-case form (else)
      ((_ else) #''keyword)
      ((_ x) (identifier? #'x) #''name)
      ((_ #(a ... z)) #''(vector z a ...))
      ((_ (a ... y . z)) #''(list y z))
      ((_ "text") #''text)
      (_ #''other))))
(check (list (shape else) (let ((else 1)) (shape else)) (shape #(1 2 3)) (shape (1 2 . 3))
             (shape "text") (shape 4) shape)
       '(keyword name (vector 3 1 2) (list 2 3) text other other))

;; A list template with pattern variables is a real list.
(define-syntax backwards
  (lambda (form)
    (syntax-case form ()
      ((_ x ...) #`(list #,(length #'(x ...)) #,@(reverse #'(x ...)) . #,#'('end))))))
(check (backwards 'a 'b) '(2 b a end))

(define-syntax quasi-shapes
  (lambda (form)
    #`'(#(0 #,@(list 1 2)) (unsyntax) (unsyntax 3 4) (unsyntax-splicing '(5) '(6)) #`(a #,(b #,(+ 3 4))))))
(check (quasi-shapes) '(#(0 1 2) 3 4 5 6 (quasisyntax (a (unsyntax (b 7))))))

;; Temporaries are distinct even when they have one name.
(define-syntax rotate!
  (lambda (form)
    (syntax-case form ()
      ((_ a b ...)
       (with-syntax (((t ...) (generate-temporaries #'(b ... a))) ((from ...) #'(b ... a))
                     ((to ...) #'(a b ...)))
         #'(let ((t from) ...) (set! to t) ...))))))
(check (let ((x 1) (y 2) (z 3)) (rotate! x y z) (list x y z)) '(2 3 1))

;; Deliberate capture follows the context identifier, also through another macro.
(define-syntax if-it
  (lambda (form)
    (syntax-case form ()
      ((k test then otherwise)
       (with-syntax ((it (datum->syntax #'k 'it)))
         #'(let ((it test)) (if it then otherwise)))))))
(define-syntax hidden-it (syntax-rules () ((_ e) (if-it 1 (list it e) #f))))
(check (list (if-it 4 (+ it 1) 0) (let ((it 'mine)) (hidden-it it))) '(5 (1 mine)))

;; An identifier made before any use is fresh in each use, and equal to that use's own.
(define-syntax with-early
  (let ((early #'v))
    (lambda (form)
      (syntax-case form ()
        ((_ value e) #`(let ((#,early value)) (list v e #,(bound-identifier=? early #'v))))))))
(check (let ((v 0)) (with-early 1 (with-early 2 v))) '(1 (2 0 #t) #t))

(define-syntax compare
  (lambda (form)
    (syntax-case form ()
      ((_ a b) #`'#,(list (bound-identifier=? #'a #'b) (free-identifier=? #'a #'b)
                          (symbolic-identifier=? #'a #'b) (identifier-defined? #'a))))))
(define-syntax compare-with-car (syntax-rules () ((_ a) (compare a car))))
(define-alias head car)
(check (list (compare nowhere nowhere) (compare-with-car car) (let ((car 1)) (compare-with-car car))
             (compare head car))
       '((#t #t #t #f) (#f #t #t #t) (#f #f #t #t) (#f #t #f #t)))

;; A macro that defines a macro, with its own ellipsis.
(define-syntax define-lister
  (syntax-rules ()
    ((_ name tag ...)
     (define-syntax name
       (lambda (form)
         (syntax-case (custom-ellipsis etc) form ()
           ((_ x etc)
            (with-syntax (custom-ellipsis etc) (((y etc) (syntax (custom-ellipsis etc) (x etc))))
              (quasisyntax (custom-ellipsis etc) (list 'tag ... y etc #,@(list 0)))))))))))
(define-lister tagged a b)
(check (tagged 1 2) '(a b 1 2 0))

(define-syntax aliased
  (lambda (form)
    (syntax-case form ()
      ((_ x ...) (let () (define-alias y x) #'(list y ...))))))
(check (aliased 1 2) '(1 2))

;; quote-syntax substitutes nothing, and unwrap-syntax opens one level.
(define-syntax second-operand
  (lambda (form)
    (let ((rest (cdr (unwrap-syntax (cdr (unwrap-syntax form))))))
      (list (quote-syntax cons) (quote-syntax '(x ...)) (car (unwrap-syntax rest))))))
(check (let ((cons #f)) (second-operand 1 2)) '((x ...) . 2))

;; Variable transformers, with set!-values too.
(define cell (list 0))
(define-syntax content
  (make-variable-transformer
   (lambda (form)
     (syntax-case form (set!)
       ((set! _ value) #'(set-car! cell value))
       ((_ operand ...) #'((car cell) operand ...))
       (_ #'(car cell))))))
(define-syntax plus (identifier-syntax +))
(check (begin (set! content -) (list (content 3) (eq? content -) (plus 1 2) (map plus '(1) '(2))))
       '(-3 #t 3 (3)))
(check (let ((other #f)) (set!-values (content other) (values 7 8)) (list cell other)) '((7) 8))

;; The declarative forms are expressions as well.
(define-syntax chosen
  (if (even? 2) (syntax-rules () ((_ x ...) '(x ... even))) (erroneous-syntax)))
(define-syntax boxed (let () (identifier-syntax (_ (car cell)) ((set! _ v) (set-car! cell (list v))))))
(check (begin (set! boxed 1) (list (chosen 1) boxed)) '((1 even) (1)))

;; Splicing forms define in the body around them; let-syntax does not.
(check (let ((x 'outer) (y 'outer))
         (splicing-letrec-syntax ((def (syntax-rules () ((_ n) (def n 'inner)) ((_ n v) (define n v)))))
           (def x))
         (let-syntax () (define y 'inner) #f)
         (list x y (splicing-let-syntax ((one (identifier-syntax 1))) 0 one)))
       '(inner outer 1))

;; A syntax parameter is adjusted for the macros used in the body too, and only there.
(define-syntax-parameter self (identifier-syntax 'nobody))
(define-syntax who (syntax-rules () ((_) self)))
(define-syntax as
  (syntax-rules ()
    ((_ name e) (let ((n name)) (syntax-parameterize ((self (identifier-syntax n))) e)))))
(check (list (who) (as 'a (list (who) (as 'b self) self)) (who)) '(nobody (a b a) nobody))

;; A transformer keeps its state between uses, and may use macros itself.
(define-syntax next-number
  (let ((n 0))
    (define-syntax bump (lambda (form) #'(begin (set! n (+ n 1)) n)))
    (lambda (form) (bump))))
(check (list (next-number) (next-number)) '(1 2))

;; It may recurse deeply, and handle its own errors.
(define-syntax robust
  (lambda (form)
    (define (depth n) (if (= n 0) 0 (+ (depth (- n 1)) (if (identifier? #'x) 1 0))))
    (guard (e ((string? e) (depth 30000))) (raise "no"))))
(check (robust) 30000)

(done)
