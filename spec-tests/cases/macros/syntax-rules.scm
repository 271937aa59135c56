(import (scheme base) (spec check))

;; Defines a macro with one rule that quotes its template, and uses it.
(define-syntax rewrite
  (syntax-rules ()
    ((_ input pattern template)
     (let-syntax ((m (syntax-rules () ((_ . pattern) 'template))))
       (m . input)))))

;; Patterns.
(check (rewrite (1 2 3) (a . b) (b a)) '((2 3) 1))
(check (rewrite (1 2 3) (_ b _) b) 2)
(check (rewrite () (a ...) (a ... end)) '(end))
(check (rewrite (1 2 3 4) (a b ... c) (c b ... a)) '(4 2 3 1))
(check (rewrite (1 2) (a b ... c) (c b ... a)) '(2 1))
(check (rewrite ((1 2 . 3)) ((a ... . b)) (b a ...)) '(3 1 2))
(check (rewrite ((1 2)) ((a ... z . b)) (b z a ...)) '(() 2 1))
(check (rewrite (#(1 2 3)) (#(a b ...)) #(b ... a)) #(2 3 1))

;; Templates.
(check (rewrite ((a 1) (b 2)) ((k v) ...) ((k ...) (v ...))) '((a b) (1 2)))
(check (rewrite ((a 1 2) (b)) ((k v ...) ...) ((v ... k) ...)) '((1 2 a) (b)))
(check (rewrite ((1 2) () (3)) ((v ...) ...) (v ... ...)) '(1 2 3))
(check (rewrite (x 1 2) (k v ...) ((k v) ...)) '((x 1) (x 2)))
(check (rewrite ((a 1 2) (b 3)) ((k v ...) ...) (((k v) ...) ...)) '(((a 1) (a 2)) ((b 3))))
(check (rewrite ((a b) 1 2) ((k ...) v ...) ((v k ...) ...)) '((1 a b) (2 a b)))
(check (rewrite (1 2) (a ...) (a ... . tail)) '(1 2 . tail))
(check (rewrite (1) (a) (a (... ...) (... (a ...)))) '(1 ... (1 ...)))

;; The first rule that matches is used; data match by equal?, and literals by binding.
(define-syntax sort-of
  (syntax-rules (in)
    ((_ in) 'literal)
    ((_ 1) 'one)
    ((_ "s") 'string)
    ((_ #\c) 'character)
    ((_ ()) 'empty)
    ((_ #(x ...)) 'vector)
    ((_ (x ...)) 'list)
    ((_ (x . y)) 'pair)
    ((_ x) 'other)))
(check (list (sort-of in) (sort-of 1) (sort-of 1.0) (sort-of "s") (sort-of #\c) (sort-of ())
             (sort-of #()) (sort-of (1)) (sort-of (1 . 2)) (let ((in 0)) (sort-of in)))
       '(literal one other string character empty vector list pair other))

;; Another ellipsis; the ellipsis and the underscore as literals.
(define-syntax with-dots (syntax-rules etc () ((_ x etc) '((x ...) etc))))
(check (with-dots 1 2) '((1 ...) (2 ...)))
(define-syntax mark (syntax-rules (... _) ((m ...) 'dots) ((m _) 'blank) ((m x) 'other)))
(check (list (mark ...) (mark _) (mark 1)) '(dots blank other))

;; A binding that a macro inserts captures nothing of the user's.
(define-syntax exchange!
  (syntax-rules () ((_ a b) (let ((held a)) (set! a b) (set! b held)))))
(check (let ((held 1) (other 2)) (exchange! held other) (list held other)) '(2 1))

;; A name that a macro inserts means what it meant where the macro was defined.
(check (let ((let 1) (set! 2)) (exchange! let set!) (list let set!)) '(2 1))
(check (let ((x 'definition))
         (let-syntax ((get (syntax-rules () ((_) x))))
           (let ((x 'use)) (list (get) x))))
       '(definition use))

;; Each use inserts different names.
(define-syntax reversed
  (syntax-rules ()
    ((_ () name ...) (list name ...))
    ((_ (first rest ...) name ...) (let ((t first)) (reversed (rest ...) t name ...)))))
(check (reversed (1 2 3)) '(3 2 1))
(define-syntax define-counter
  (syntax-rules ()
    ((_ next) (begin (define count 0) (define (next) (set! count (+ count 1)) count)))))
(define count 'users)
(define-counter next-a)
(define-counter next-b)
(check (list (next-a) (next-a) (next-b) count) '(1 2 1 users))
(check (let () (define-counter a) (define-counter b) (a) (list (a) (b) count)) '(2 1 users))

;; A user's name and an inserted one may be bound side by side.
(define-syntax pair-with
  (syntax-rules () ((_ name) (lambda (name x) (cons name x)))))
(check ((pair-with x) 1 2) '(1 . 2))
(check (let ()
         (define-syntax identity-with
           (syntax-rules () ((_ name) (lambda (x) (let ((name 'other)) x)))))
         ((identity-with x) 'argument))
       'argument)

;; Macros define macros.
(define-syntax define-tagger
  (syntax-rules ()
    ((_ name tag) (define-syntax name (syntax-rules () ((_ x (... ...)) '((tag x) (... ...))))))))
(define-tagger tag-all item)
(check (tag-all 1 2) '((item 1) (item 2)))

;; let-syntax's transformers do not see each other; those of letrec-syntax do.
(define-syntax which (syntax-rules () ((_) 'outer)))
(check (let-syntax ((which (syntax-rules () ((_) 'inner)))
                    (ask (syntax-rules () ((_) (which)))))
         (list (which) (ask)))
       '(inner outer))
(check (letrec-syntax ((even (syntax-rules () ((_) #t) ((_ a b ...) (odd b ...))))
                       (odd (syntax-rules () ((_) #f) ((_ a b ...) (even b ...)))))
         (list (even a b) (even a b c)))
       '(#t #f))
(check (let ((x 'outer)) (let-syntax () (define x 'inner) x) x) 'outer)

;; An operand is evaluated as often as the template says.
(define-syntax second-twice (syntax-rules () ((_ a b) (begin b b))))
(check (notes-of (second-twice (note! 1) (note! 2))) '(2 2))

(done)
